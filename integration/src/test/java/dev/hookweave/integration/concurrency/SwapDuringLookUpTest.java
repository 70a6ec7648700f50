package dev.hookweave.integration.concurrency;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Jvm;
import org.junit.jupiter.api.Test;

class SwapDuringLookUpTest {
    @Test
    void aCallDoesNotRunTwoHooksThatNeverStoodTogetherHoweverOftenTheyChange() {
        assertThat(Jvm.plain()
                        .agent("")
                        .run(SwapDuringLookUp.class)
                        .succeeded()
                        .out()
                        .lines())
                .containsExactly("swapped", "own hook", "neighbour's hook", "2 hooks of 1 pair");
    }
}
