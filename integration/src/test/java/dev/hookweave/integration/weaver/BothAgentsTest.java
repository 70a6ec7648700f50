package dev.hookweave.integration.weaver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Jvm;
import dev.hookweave.integration.Run;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** With both agents, Hookweave's runs the hooks and the aspect stays idle, so each hook fires once. */
class BothAgentsTest extends SameApiRules {
    private Jvm configured;

    @BeforeAll
    void runTheDay(@TempDir Path directory) throws IOException {
        configured = Way.configured(directory, Way.INTERCEPTION, Tare.class.getName());
        run = configured.flags(Way.STOCK_AGENT).agent("").run(Day.class);
    }

    @Test
    void theOrderOfTheAgentsMakesNoDifference() {
        Run reversed = configured.agent("").flags(Way.STOCK_AGENT).run(Day.class);

        assertThat(reversed.succeeded().out()).isEqualTo(run.out());
        assertThat(reversed.err() + run.err()).doesNotContain("[hookweave]", "error");
    }
}
