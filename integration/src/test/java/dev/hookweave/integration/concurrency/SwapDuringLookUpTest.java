package dev.hookweave.integration.concurrency;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Jvm;
import org.junit.jupiter.api.Test;

class SwapDuringLookUpTest {
    @Test
    void aCallDoesNotRunTwoHooksThatNeverStoodTogether() {
        assertThat(Jvm.plain().agent("").run(SwapDuringLookUp.class).quietLines())
                .containsExactly("swapped", "own hook", "neighbour's hook");
    }
}
