package dev.hookweave.integration.weaver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Run;
import dev.hookweave.integration.weaver.woven.Scale;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** AspectJ's own agent applies the aspect as classes load. */
class StockAgentTest extends WithoutTheAgentRules {
    @BeforeAll
    void runTheDay(@TempDir Path directory) throws IOException {
        runTheDay(Way.configured(directory, Way.INTERCEPTION, Tare.class.getName())
                .flags(Way.STOCK_AGENT));
    }

    @Test
    void aClassOutsideTheScopeOfTheAspectIsRefused(@TempDir Path directory) throws IOException {
        Run refused = Way.configured(directory, Way.INTERCEPTION + "' scope='" + Scale.class.getName())
                .flags(Way.STOCK_AGENT)
                .run(Day.class);

        assertThat(refused.err()).contains("Cannot hook Till.round(int)", "has not advised it", "widen the scope");
    }

    @Test
    void withOtherAspectsAloneTheRefusalNamesEveryWayIn(@TempDir Path directory) throws IOException {
        Run refused = Way.configured(directory, Tare.class.getName())
                .flags(Way.STOCK_AGENT)
                .run(Day.class);

        assertThat(refused.out()).isEmpty();
        assertThat(refused.err()).contains("HookException", "-javaagent:", "Hooks.attach()", Way.INTERCEPTION);
    }
}
