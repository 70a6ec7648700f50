package contract;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.jar.JarFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The layout of the shipped jar. */
class ArchitectureTest {
    private static final String API = "dev.hookweave";
    private static final String INTERNAL = API + ".internal.";

    /** The classes of the main package that call into the rest. The others there are the types that all of it uses. */
    private static final Set<String> ENTRY_POINTS =
            Set.of("Hooks", "HookGroup", "Target", "Selection", "TypedSelection", "Behavior");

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

    @Test
    void packagesDependOneWay() {
        SliceAssignment byPackage = new SliceAssignment() {
            @Override
            public SliceIdentifier getIdentifierOf(JavaClass type) {
                String name = type.getName()
                        .substring(type.getName().lastIndexOf('.') + 1)
                        .split("\\$", -1)[0];
                boolean entryPoint = type.getPackageName().equals(API) && ENTRY_POINTS.contains(name);
                return type.getName().startsWith(API)
                        ? SliceIdentifier.of(entryPoint ? "entry points" : type.getPackageName())
                        : SliceIdentifier.ignore();
            }

            @Override
            public String getDescription() {
                return "packages";
            }
        };

        slices().assignedFrom(byPackage).should().beFreeOfCycles().check(library);
    }

    @Test
    void eachPackageOfTheCoreUsesOnlyThoseAfterIt() {
        List<String> order =
                List.of("request", "call", "registry", "hook", "select", "member", "spi", "pointcut", "platform");

        for (int later = 1; later < order.size(); later++) {
            assertNoDependency(order.get(later), order.subList(0, later));
        }
    }

    @Test
    void weavingAndCallingMeetOnlyInSpi() {
        assertNoDependency("backend", List.of("request", "call", "registry", "hook", "select"));
        for (String core : List.of("request", "call", "registry", "hook", "select", "member", "spi")) {
            assertNoDependency(core, List.of("backend", "agent"));
        }
    }

    private static void assertNoDependency(String from, List<String> to) {
        noClasses()
                .that()
                .resideInAPackage(INTERNAL + from + "..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        to.stream().map(name -> INTERNAL + name + "..").toArray(String[]::new))
                .check(library);
    }

    @Test
    void aspectjIsNamedOnlyWhereAClassLoaderIsSureToHaveIt() {
        noClasses()
                .that()
                .resideOutsideOfPackages(INTERNAL + "pointcut.matcher", INTERNAL + "advice.linked", API + ".aspectj")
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
