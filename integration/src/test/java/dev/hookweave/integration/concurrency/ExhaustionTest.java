package dev.hookweave.integration.concurrency;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Jvm;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ExhaustionTest {
    @Test
    void aStackOverflowInAHookReachesTheCallerAndLeavesTheRegistryUsable() {
        assertThat(survive("recursion")).containsEntry("caller got", "StackOverflowError");
    }

    @Test
    void anOutOfMemoryErrorInAHookReachesTheCallerAndLeavesTheRegistryUsable() {
        assertThat(survive("allocation")).containsEntry("caller got", "OutOfMemoryError");
    }

    @Test
    void changesCutShortByAStackOverflowLeaveTheRegistryUsable() {
        assertThat(survive("changes without stack").get("interrupted changes"))
                .asInt()
                .isGreaterThan(1);
    }

    @Test
    void changesCutShortByAFullHeapLeaveTheRegistryUsable() {
        assertThat(survive("changes without heap").get("interrupted changes"))
                .asInt()
                .isPositive();
    }

    private static Map<String, String> survive(String exhaustion) {
        Map<String, String> facts = Jvm.plain()
                .optimising()
                .flags("-Xmx48m", "-Xss512k", "-XX:+UseSerialGC")
                .agent("")
                .run(Exhaustion.class, exhaustion)
                .facts();
        assertThat(facts)
                .containsEntry("standing", "body A")
                .containsEntry("added", "B ONCE DAY C body A, B DAY C body A")
                .containsEntry("closed", "body, 0 active");
        return facts;
    }
}
