package dev.hookweave.integration.concurrency;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Jvm;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("long")
class LinearizabilityTest {
    private static final Jvm LINCHECK = Jvm.plain()
            .libraries("lincheck", "lincheck-common", "lincheck-jvm-agent", "lincheck-trace", "atomicfu-jvm")
            .libraries("kotlin-stdlib", "kotlin-reflect", "kotlinx-coroutines-core-jvm")
            .libraries("asm", "asm-commons", "asm-tree", "asm-util", "asm-analysis", "byte-buddy", "byte-buddy-agent")
            .agent("");

    @ParameterizedTest
    @ValueSource(classes = {ObjectRace.class, ClassRace.class, OnceRace.class, CountRace.class})
    void noCallbackIsLostOrDoubledOnTheGenericPath(Class<?> race) {
        check(LINCHECK, race, Integer.MAX_VALUE);
    }

    @ParameterizedTest
    @ValueSource(classes = {ObjectRace.class, ClassRace.class, OnceRace.class, CountRace.class})
    void noCallbackIsLostOrDoubledOnTheTunedPath(Class<?> race) {
        check(LINCHECK, race, 0);
    }

    /** Every change is followed by a new tuning here, which takes a thousand times as long as a call. */
    @Test
    void noCallbackIsLostOrDoubledWhileItsChainIsBeingMadeAConstant() {
        check(
                LINCHECK.flags("-Dhookweave.internal.fixedChains=" + Integer.MAX_VALUE, "-Dinvocations=100"),
                TuningRace.class,
                0);
    }

    private static void check(Jvm lincheck, Class<?> race, int tuneAfter) {
        Jvm jvm = lincheck.flags("-Dhookweave.internal.tuneAfter=" + tuneAfter);
        assertThat(jvm.run(Races.class, race.getName()).facts())
                .containsEntry("linearizable", race.getName())
                .containsEntry("tuned", String.valueOf(tuneAfter == 0));
    }
}
