package dev.hookweave.integration.aspects;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Jvm;
import dev.hookweave.integration.Run;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** The same aspects and program give the same trace under AspectJ's own agent and under Hookweave. */
@Tag("long")
class AdviceRunsAsInTheWeaverTest {
    /** The aspects of each run, in the order of attaching. */
    static final List<String> ASPECTS = List.of(
            "Aspects$BeforesFirst",
            "Aspects$AftersFirst",
            "Aspects$Failing",
            "Aspects$Signatures",
            "Aspects$Bindings",
            "Aspects$Outcomes",
            "Aspects$Proceeding",
            "Aspects$OtherReceiver",
            "Aspects$Inheriting",
            "Aspects$Flowing",
            "Aspects$Constructing",
            "Aspects$Conditional",
            "Aspects$GenericChild",
            "Aspects$Inner+Aspects$Outer+Aspects$Ordering",
            "Aspects$Ordering+Aspects$Inner+Aspects$BeforesFirst+Aspects$Outer",
            "Aspects$Lacking",
            "Aspects$Requiring");

    static final List<String> ONLY_BY_AJC = List.of(
            "Compiled$Kinds",
            "Compiled$Proceeding",
            "Compiled$Conditions",
            "Compiled$Patterns",
            "Compiled$Uses",
            "Compiled$Generic",
            "Compiled$Imports",
            "Aspects$Outer+Aspects$Inner+Compiled$Declaring");

    static final List<String> ALL =
            Stream.concat(ASPECTS.stream(), ONLY_BY_AJC.stream()).toList();

    private static Map<String, String> woven;
    private static Map<String, String> byJavac;
    private static Map<String, String> byAjc;

    @BeforeAll
    static void runTheScriptEachWay(@TempDir Path directory) throws IOException {
        List<String> sources = Builds.sources("advice");
        List<String> java =
                sources.stream().filter(file -> file.endsWith(".java")).toList();
        Path classes = Builds.javac(directory.resolve("javac"), java, "-g");
        List<String> aspects = sources.stream()
                .filter(file -> file.endsWith("Aspects.java") || file.endsWith(".aj"))
                .toList();
        Path compiled = Builds.ajc(
                directory.resolve("ajc"),
                aspects,
                "-Xlint:ignore",
                "-cp",
                classes + File.pathSeparator + Jvm.library("aspectjrt"));
        copy("Compiled", compiled, classes);
        Path launcher = Builds.javac(directory.resolve("launcher"), Builds.sources("advice/probe/Woven.java"));
        Path configurations = directory.resolve("aop");
        for (String run : ALL) {
            Builds.configuration(configurations.resolve(run), "probe." + run.replace("+", "+probe."), "shop..*");
        }
        Run weaver = Builds.stockAgent()
                .classPath(launcher, Jvm.JAR)
                .run(with(ALL, "probe.Woven", classes.toString(), configurations.toString()));
        assertThat(weaver.err()).doesNotContain(" error ");
        woven = weaver.facts();
        byJavac = attached(classes, ASPECTS);
        copy("Aspects", compiled, classes);
        byAjc = attached(classes, ALL);
    }

    private static void copy(String outerClass, Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.list(from.resolve("probe"))) {
            for (Path file : files.filter(path -> path.getFileName().toString().startsWith(outerClass))
                    .toList()) {
                Files.write(to.resolve(from.relativize(file)), Files.readAllBytes(file));
            }
        }
    }

    @ParameterizedTest
    @FieldSource("ASPECTS")
    void anAspectCompiledByJavacLeavesTheSameTrace(String aspect) {
        assertThat(byJavac.get(aspect).lines()).containsExactlyElementsOf(expected(aspect));
    }

    @ParameterizedTest
    @FieldSource("ALL")
    void anAspectCompiledByAjcLeavesTheSameTrace(String aspect) {
        assertThat(byAjc.get(aspect).lines()).containsExactlyElementsOf(expected(aspect));
    }

    /** An aspect that the weaver had not applied would leave the same trace as any other such. */
    private static List<String> expected(String aspect) {
        assertThat(woven.values()).doesNotHaveDuplicates();
        return woven.get(aspect).lines().toList();
    }

    private static Map<String, String> attached(Path classes, List<String> runs) {
        return Jvm.bare()
                .agent("include=shop,exclude=probe")
                .classPath(classes)
                .libraries("aspectjrt")
                .run(with(runs, "probe.Trace", "attached"))
                .facts();
    }

    private static String[] with(List<String> runs, String... words) {
        return Stream.concat(Stream.of(words), runs.stream()).toArray(String[]::new);
    }
}
