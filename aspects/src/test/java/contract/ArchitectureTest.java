package contract;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ConditionEvents;
import com.tngtech.archunit.lang.SimpleConditionEvent;
import com.tngtech.archunit.lang.syntax.elements.GivenClassesConjunction;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;

/** The layout of the shipped jar. */
class ArchitectureTest {
    private static final String API = "dev.hookweave";
    private static final String INTERNAL = API + ".internal.";

    /** The classes of the main package that call into the rest. The others there are the types that all of it uses. */
    private static final Set<String> ENTRY_POINTS =
            Set.of("Hooks", "HookGroup", "Target", "Selection", "TypedSelection", "Behavior");

    /** The packages under {@code internal}. Those of one row do not use each other. */
    private static final List<String> ROWS = List.of(
            "agent tools.cli",
            "aopxml tools.session tools.attach",
            "tools.trace tools.script",
            "request advice.linked",
            "advice",
            "backend.agent backend.ajc",
            "backend.agent.loading backend.agent.retransform backend.agent.uses",
            "backend.agent.hierarchy",
            "backend.agent.bytecode backend.agent.scope aspectj",
            "call",
            "registry",
            "registry.sites",
            "registry.objects",
            "registry.store",
            "hook",
            "select",
            "member",
            "spi",
            "pointcut pointcut.matcher",
            "pointcut.model",
            "platform");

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
    void eachPackageUsesOnlyThoseInLaterRows() {
        List<String> wrong = new ArrayList<>();
        for (JavaClass type : library) {
            for (Dependency dependency : type.getDirectDependenciesFromSelf()) {
                JavaClass target = dependency.getTargetClass().getBaseComponentType();
                boolean internal = target.getName().startsWith(INTERNAL)
                        && !target.getName().contains(".shaded.");
                if (internal
                        && type.getName().startsWith(INTERNAL)
                        && !target.getPackageName().equals(type.getPackageName())
                        && rowOf(target) <= rowOf(type)) {
                    wrong.add(dependency.getDescription());
                }
            }
        }
        assertThat(wrong).isEmpty();
    }

    private static int rowOf(JavaClass type) {
        String name = type.getPackageName().substring(INTERNAL.length());
        return IntStream.range(0, ROWS.size())
                .filter(row -> List.of(ROWS.get(row).split(" ")).contains(name))
                .findFirst()
                .orElseThrow(
                        () -> new AssertionError("Give the package " + name + " a row, here and in CONTRIBUTING.md"));
    }

    @Test
    void aBackendAndTheCoreMeetOnlyInSpi() {
        assertNoDependency("backend", List.of("call", "registry", "hook", "select"));
        assertNoDependency("request", List.of("backend.agent"));
    }

    /** Linking a lambda loads classes and runs code of the JDK, either of which may be what is being woven or called. */
    @Test
    void theTransformerAndTheCallPathHaveNoLambdaOrStream() {
        GivenClassesConjunction banned = noClasses()
                .that()
                .resideInAnyPackage(Stream.of("backend.agent..", "call..", "hook", "member", "spi", "platform")
                        .map(name -> INTERNAL + name)
                        .toArray(String[]::new))
                .or()
                .haveNameMatching(".*\\.(StandingInterest|FutureReach|UsedMember)(\\$.*)?");

        // StackWalker hands out a stream, whose iterator is harmless.
        banned.should()
                .callMethodWhere(describe(
                        "works on a stream",
                        call -> call.getTargetOwner().getPackageName().equals("java.util.stream")
                                && !call.getName().equals("iterator")))
                .check(library);
        banned.should(new ArchCondition<>("hold a lambda or a method reference") {
                    @Override
                    public void check(JavaClass type, ConditionEvents events) {
                        events.add(new SimpleConditionEvent(type, linksALambda(type), type.getName()));
                    }
                })
                .check(library);
    }

    private static boolean linksALambda(JavaClass type) {
        ClassNode node = new ClassNode();
        try (InputStream in = type.getSource().orElseThrow().getUri().toURL().openStream()) {
            new ClassReader(in).accept(node, 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return node.methods.stream()
                .flatMap(method -> Stream.of(method.instructions.toArray()))
                .anyMatch(at -> at instanceof InvokeDynamicInsnNode dynamic
                        && dynamic.bsm.getOwner().endsWith("LambdaMetafactory"));
    }

    @Test
    void onlyThePlatformPackageNamesTheJdksInternals() {
        noClasses()
                .that()
                .resideOutsideOfPackage(INTERNAL + "platform")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("jdk.internal..", "sun..")
                .check(library);
    }

    @Test
    void outsideTheCallPathOwnWorkIsMarkedInOneWay() {
        noClasses()
                .that()
                .resideOutsideOfPackages(INTERNAL + "call..", INTERNAL + "platform")
                .should()
                .setField(INTERNAL + "platform.ThreadState", "busy")
                .check(library);
    }

    @Test
    void noTwoTypesShareAName() {
        assertThat(library)
                .filteredOn(JavaClass::isTopLevelClass)
                .extracting(JavaClass::getSimpleName)
                .filteredOn(name -> !name.equals("package-info"))
                .doesNotHaveDuplicates();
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
