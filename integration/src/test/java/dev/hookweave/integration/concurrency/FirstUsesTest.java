package dev.hookweave.integration.concurrency;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Jvm;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("long")
@Tag("each-jdk")
class FirstUsesTest {
    @ParameterizedTest
    @ValueSource(strings = {"call", "registration"})
    void aStackOverflowAtAnyFirstUseLeavesNothingBroken(String moment) {
        survive(Scarcity.STACK, moment);
    }

    @ParameterizedTest
    @ValueSource(strings = {"call", "registration"})
    void aFullHeapAtAnyFirstUseLeavesNothingBroken(String moment) {
        survive(Scarcity.HEAP, moment);
    }

    private static void survive(Scarcity scarcity, String moment) {
        Map<String, String> facts = Jvm.plain()
                .libraries("aspectjrt")
                .flags("-Xmx48m", "-Xss512k", "-XX:+UseSerialGC")
                .agent("")
                .run(FirstUses.class, scarcity.name(), moment)
                .facts();

        int attempts = Integer.parseInt(facts.remove("attempts"));
        assertThat(facts)
                .containsKeys("class hook", "pointcut")
                .allSatisfy((use, outcome) -> assertThat(outcome).as(use).isEqualTo("fired 1, after close 0"));
        assertThat(attempts).as("attempts, of which some were cut short").isGreaterThan(2 * facts.size());
    }
}
