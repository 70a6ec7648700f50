package dev.hookweave.integration.neighbours;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Jvm;
import dev.hookweave.integration.Run;
import dev.hookweave.integration.neighbours.twice.Doubled;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AgentTwiceTest {
    private static final Jvm JVM = Jvm.plain().libraries("gson");
    private static final String GSON = "include=com.google.gson";

    @Test
    void theSameFlagTwiceActsAsOnce() {
        String options = GSON + ",setup=" + Doubled.Setup.class.getName();
        assertThat(JVM.agent(options).agent(options).run(Doubled.class).quietLines())
                .containsExactly("setup: ran", "own: [hook] 1", "library: [hook] 7");
    }

    @Test
    void aSecondCopyOfTheJarActsAsOne(@TempDir Path directory) throws IOException {
        Path copy = Files.copy(Jvm.JAR, directory.resolve("copy.jar"));
        assertThat(JVM.agent(GSON)
                        .flags("-javaagent:" + copy)
                        .run(Doubled.class)
                        .quietLines())
                .containsExactly("own: [hook] 1", "library: [hook] 7");
    }

    @Test
    void theCommandLineAddsItsOptionsToThoseFromTheEnvironment() {
        ProcessBuilder process = JVM.agent(GSON).process(Doubled.class.getName());
        process.environment().put("JAVA_TOOL_OPTIONS", "\"-javaagent:" + Jvm.JAR + "\"");
        Run run = Run.of(process);
        assertThat(run.facts()).containsEntry("own", "[hook] 1").containsEntry("library", "[hook] 7");
        assertThat(run.err()).doesNotContain("[hookweave]");
    }

    @Test
    void aBadOptionOnTheSecondFlagStillStopsTheJvm() {
        Run run = JVM.agent("").agent("inculde=com.google.gson").run(Doubled.class);
        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.err()).contains("inculde");
    }
}
