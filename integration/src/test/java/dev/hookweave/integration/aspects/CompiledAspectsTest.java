package dev.hookweave.integration.aspects;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Jvm;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the compiler, and its options, leave of an aspect. */
class CompiledAspectsTest {
    private static Map<String, String> facts;

    @BeforeAll
    static void attachEach(@TempDir Path directory) throws IOException {
        Path main = Builds.javac(directory.resolve("main"), Builds.sources("compiled/Attach.java"));
        List<String> greeting = Builds.sources("compiled/Greeting.java");
        facts = Jvm.bare()
                .agent("")
                .classPath(main)
                .run(
                        "compiled.Attach",
                        Jvm.library("aspectjrt").toString(),
                        "" + Builds.javac(directory.resolve("parameters"), greeting, "-g:none", "-parameters"),
                        "" + Builds.javac(directory.resolve("debug"), greeting, "-g"),
                        "" + Builds.javac(directory.resolve("nameless"), greeting, "-g:none"),
                        "" + Builds.ajc(directory.resolve("code"), Builds.sources("compiled/Greeting.aj")))
                .facts();
    }

    @Test
    void parametersAreNamedByTheCompilersOptionOrByDebugInformation() {
        assertThat(facts).containsEntry("parameters", "Ada").containsEntry("debug", "Ada");
    }

    @Test
    void withoutNamesTheAspectIsRefusedWithTheRemedy() {
        assertThat(facts.get("nameless")).contains("Greeting.enter", "argNames", "-parameters");
    }

    @Test
    void codeStyleRuns() {
        assertThat(facts).containsEntry("code", "Ada");
    }

    @ParameterizedTest
    @CsvSource({
        "Field, inter-type declaration int compiled.Guest.age",
        "Parents, declare parents",
        "Annotating, declare @type",
        "Softening, declare soft",
        "Handler, handler is not supported",
        "Preinitialization, preinitialization is not supported",
        "AdviceExecution, adviceexecution is not supported",
        "PerThis, per-clause perthis",
        "InheritsPerFlow, per-clause percflow",
        "Privileged, privileged access"
    })
    void whatOnlyAspectjsWeaverCanApplyRefusesTheWholeAspect(String aspect, String cause) {
        assertThat(facts.get(aspect))
                .startsWith("The aspect compiled.Greeting$" + aspect + " is refused")
                .contains(cause);
    }

    @Test
    void withoutAspectjsRuntimeTheAspectIsRefusedWithTheRemedy() {
        assertThat(facts.get("no runtime")).contains("aspectjrt");
    }

    @Test
    void aClosedAspectDoesNotKeepItsClassLoader() {
        assertThat(facts).containsEntry("collected", "true");
    }
}
