package dev.hookweave.integration.aspects;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Jvm;
import dev.hookweave.integration.Run;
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
    static final List<String> ASPECTS = List.of(
            "BeforesFirst",
            "AftersFirst",
            "Failing",
            "Signatures",
            "Bindings",
            "Outcomes",
            "Proceeding",
            "OtherReceiver",
            "Inheriting",
            "Flowing",
            "Constructing");

    private static Map<String, String> woven;
    private static Map<String, String> byJavac;
    private static Map<String, String> byAjc;

    @BeforeAll
    static void runTheScriptEachWay(@TempDir Path directory) throws IOException {
        Path classes = Builds.javac(directory.resolve("javac"), Builds.sources("advice"), "-g");
        Path launcher = Builds.javac(directory.resolve("launcher"), Builds.sources("advice/probe/Woven.java"));
        Path configurations = directory.resolve("aop");
        for (String aspect : ASPECTS) {
            Builds.configuration(configurations.resolve(aspect), "probe.Aspects$" + aspect, "shop..*");
        }
        Run weaver = Builds.stockAgent()
                .classPath(launcher, Jvm.JAR)
                .run(withAspects("probe.Woven", classes.toString(), configurations.toString()));
        assertThat(weaver.err()).doesNotContain(" error ");
        woven = weaver.facts();
        byJavac = attached(classes);

        // The program itself stays as javac compiled it, unwoven.
        Path aspects = Builds.ajc(directory.resolve("ajc"), Builds.sources("advice"), "-Xlint:ignore");
        try (Stream<Path> files = Files.list(aspects.resolve("probe"))) {
            for (Path file :
                    files.filter(path -> path.toString().contains("Aspects")).toList()) {
                Files.write(classes.resolve(aspects.relativize(file)), Files.readAllBytes(file));
            }
        }
        byAjc = attached(classes);
    }

    @ParameterizedTest
    @FieldSource("ASPECTS")
    void anAspectCompiledByJavacLeavesTheSameTrace(String aspect) {
        assertThat(byJavac.get(aspect).lines()).containsExactlyElementsOf(expected(aspect));
    }

    @ParameterizedTest
    @FieldSource("ASPECTS")
    void anAspectCompiledByAjcLeavesTheSameTrace(String aspect) {
        assertThat(byAjc.get(aspect).lines()).containsExactlyElementsOf(expected(aspect));
    }

    /** An aspect that the weaver had not applied would leave the same trace as any other such. */
    private static List<String> expected(String aspect) {
        assertThat(woven.values()).doesNotHaveDuplicates();
        return woven.get(aspect).lines().toList();
    }

    private static Map<String, String> attached(Path classes) {
        return Jvm.bare()
                .agent("include=shop,exclude=probe")
                .classPath(classes)
                .libraries("aspectjrt")
                .run(withAspects("probe.Trace", "attached"))
                .facts();
    }

    private static String[] withAspects(String... words) {
        return Stream.concat(Stream.of(words), ASPECTS.stream()).toArray(String[]::new);
    }
}
