package contract;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.util.jar.JarFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The layout of the shipped jar. */
class ArchitectureTest {
    private static final String API = "dev.hookweave";
    private static final String WEAVE = "dev.hookweave.internal.weave..";
    private static final String DISPATCH = "dev.hookweave.internal.dispatch..";
    private static final String LINK = "dev.hookweave.internal.link..";
    private static final String AGENT = "dev.hookweave.internal.agent..";

    private static JavaClasses library;

    @BeforeAll
    static void readTheJar() throws IOException {
        // ArchUnit logs through SLF4J, which would otherwise warn that it has no provider.
        System.setProperty("slf4j.internal.verbosity", "ERROR");
        try (JarFile jar = new JarFile(System.getProperty("hookweave.jar"))) {
            library = new ClassFileImporter()
                    .withImportOption(location -> !location.contains("/shaded/"))
                    .importJar(jar);
        }
    }

    @AfterAll
    static void forgetTheJar() {
        library = null;
    }

    private static void assertNoDependency(String from, String... to) {
        noClasses()
                .that()
                .resideInAPackage(from)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(to)
                .check(library);
    }

    @Test
    void weaveTimeDoesNotDependOnCallTime() {
        assertNoDependency(WEAVE, DISPATCH, API);
    }

    @Test
    void callTimeDoesNotDependOnWeaveTime() {
        assertNoDependency(DISPATCH, WEAVE, AGENT);
        assertNoDependency(API, WEAVE, AGENT);
    }

    @Test
    void thePackageWhereTheyMeetDependsOnNeither() {
        assertNoDependency(LINK, WEAVE, DISPATCH, AGENT);
    }

    @Test
    void onlyThePackageInThePrivateLoaderNamesTheWeaver() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.hookweave.internal.weave.aspectj..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.aspectj..")
                .check(library);
    }

    @Test
    void onlyTheExtensionNeedsJUnit() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.hookweave.junit..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.junit..")
                .check(library);
    }

    @Test
    void theJarHoldsNoClassUnderAnotherLibrarysName() {
        classes().should().resideInAPackage("dev.hookweave..").check(library);
    }

    @Test
    void theMainPackageHasUnderTwentyPublicTypes() {
        assertThat(library)
                .filteredOn(type -> type.getPackageName().equals(API))
                .filteredOn(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                .extracting(JavaClass::getSimpleName)
                .contains("Hooks")
                .hasSizeLessThan(20);
    }

    @Test
    void noTypeHasANameThatSaysNothing() {
        noClasses().should().haveNameMatching(".*(Manager|Utils?|Helper|Impl)").check(library);
    }
}
