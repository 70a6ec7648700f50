package dev.hookweave.integration.concurrency;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Jvm;
import java.util.Map;
import org.junit.jupiter.api.Test;

class EveryThreadTest {
    @Test
    void marksAndProceedHoldOnEveryKindOfThread() {
        Map<String, String> facts = Jvm.plain()
                .agent("")
                .optimising()
                .flags("--add-opens=java.base/java.lang=ALL-UNNAMED")
                .flags("-Djava.util.concurrent.ForkJoinPool.common.parallelism=1")
                .run(EveryThread.class)
                .facts();

        // Each list holds the outermost calls, the calls inside them, and the sum of their results.
        assertThat(facts)
                .containsEntry("common pool", "[4, 4, 0]")
                .containsEntry("parallel stream", "[1000, 1000, 2000]")
                .containsEntry("same getId", "[6, 6, 12]")
                .containsEntry("erased under a call", "1")
                .containsEntry("tuned under a call", "101")
                .containsEntry("many threads", "[2400, 2400, 4800]");
        if (Runtime.version().feature() >= 21) {
            assertThat(facts).containsEntry("virtual threads", "[20000, 20000, 40000]");
            assertThat(Integer.parseInt(facts.get("states kept"))).isLessThan(100);
        }
    }
}
