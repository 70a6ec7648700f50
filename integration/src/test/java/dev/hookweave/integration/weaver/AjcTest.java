package dev.hookweave.integration.weaver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Jvm;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The aspect is applied at build time, and the JVM has no agent at all. */
class AjcTest extends WithoutTheAgentRules {
    private Jvm built;

    @BeforeAll
    void runTheDay(@TempDir Path directory) throws IOException {
        built = Way.builtWithAjc(directory);
        runTheDay(built);
    }

    @Test
    void theSameClassesGiveTheSameOutputUnderTheAgent() {
        assertThat(run.out().lines().toList())
                .startsWith(built.agent("").run(Day.class).quietLines().toArray(String[]::new))
                .contains("removed: 110 []");
    }
}
