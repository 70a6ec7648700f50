package dev.hookweave.integration.loading;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Jvm;
import dev.hookweave.integration.Run;
import org.junit.jupiter.api.Test;

class ClassLoadingTest {
    @Test
    void aClassThatGetsPastTheTransformerStillGetsItsHooks() {
        Run run = Jvm.plain().flags("-Xmx64m").agent("").run(UnseenLoads.class);

        assertThat(run.facts())
                .hasSize(9)
                .allSatisfy((way, answer) -> assertThat(answer).as(way).isEqualTo("hooked"));
        assertThat(run.err().lines())
                .as("warnings of late weaving")
                .noneMatch(line -> line.contains("$Declaring") || line.contains("$Inheriting"));
    }

    @Test
    void aCallbackMayNeedTheClassWhoseLoadingFiredIt() {
        assertThat(Jvm.plain().agent("").run(HookedLoading.class).quietLines())
                .hasSize(6)
                .allMatch(line -> line.endsWith(": fired"));
    }
}
