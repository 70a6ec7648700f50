package dev.hookweave.junit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.Callback;
import dev.hookweave.HookGroup;
import dev.hookweave.Hooks;
import fixtures.junit.Till;
import java.util.Map;
import java.util.concurrent.Phaser;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.RegisterExtension;

class ParallelTest {
    private static final int TESTS = 4;
    private static final Probe PROBE = new Probe();

    /** The same callback on the same method, so that only its owner tells one test's hook from another's. */
    private static final Callback<Till> SHARED = call -> PROBE.fire("shared");

    /** All tests hook, then they end one at a time, each counting what the earlier clean-ups left. */
    static class Overlapping {
        /** A phaser tells JUnit's pool that a worker is blocked. Otherwise the last test may never get a thread. */
        static final Phaser ALL_HOOKED = new Phaser(TESTS);

        static final Semaphore TURN = new Semaphore(1);
        static final AtomicInteger RUNNING = new AtomicInteger(TESTS);

        /** Registered first, so it runs after the clean-up. */
        @RegisterExtension
        @Order(1)
        static final AfterEachCallback NEXT = context -> TURN.release();

        @RegisterExtension
        @Order(2)
        static final HookweaveExtension HOOKWEAVE = new HookweaveExtension();

        @RepeatedTest(TESTS)
        void hooks(HookGroup hooks) throws Exception {
            hooks.on(PROBE.till).method("ring").before(SHARED);
            Hooks.on(PROBE.till).method("ring").before(SHARED);
            ALL_HOOKED.awaitAdvanceInterruptibly(ALL_HOOKED.arrive(), 5, TimeUnit.MINUTES);

            TURN.acquire();
            assertThat(PROBE.standing()).hasSize(2 * RUNNING.getAndDecrement());
        }
    }

    @Test
    void oneTestsCleanUpNeverTouchesAnothersHooks() {
        String parallel = "junit.jupiter.execution.parallel.";
        Map<String, String> settings = Map.of(
                parallel + "enabled", "true",
                parallel + "mode.default", "concurrent",
                parallel + "config.strategy", "fixed",
                parallel + "config.fixed.parallelism", String.valueOf(2 * TESTS));

        Scenario.run(Overlapping.class, settings).passed(TESTS);

        assertThat(PROBE.standing()).isEmpty();
    }
}
