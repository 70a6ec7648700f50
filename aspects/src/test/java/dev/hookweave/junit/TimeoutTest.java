package dev.hookweave.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.hookweave.HookException;
import dev.hookweave.HookGroup;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;

class TimeoutTest {
    private static final Probe PROBE = new Probe();

    /** It ignores the interrupt, and goes on only when JUnit has finished its class. */
    @ExtendWith(HookweaveExtension.class)
    static class Stubborn {
        static final CountDownLatch BEGUN = new CountDownLatch(1);
        static final Semaphore OVER = new Semaphore(0);
        static final CompletableFuture<List<Throwable>> LATE = new CompletableFuture<>();

        @Test
        @Timeout(value = 1, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
        void outlivesItsTimeout(HookGroup hooks) {
            PROBE.hook("in time");
            BEGUN.countDown();
            OVER.acquireUninterruptibly();
            LATE.complete(Arrays.asList(
                    catchThrowable(() -> PROBE.hook("plain")), catchThrowable(() -> PROBE.hook(hooks, "group"))));
        }

        @AfterEach
        void waitForASlowMachine() throws InterruptedException {
            assertThat(BEGUN.await(2, TimeUnit.MINUTES)).isTrue();
        }
    }

    @Test
    void aTestThatOutlivesItsTimeoutCanAddNoMoreHooks() throws Exception {
        assertThat(Scenario.run(Stubborn.class).failures()).hasSize(1);
        Stubborn.OVER.release();

        assertThat(Stubborn.LATE.get(2, TimeUnit.MINUTES))
                .allSatisfy(refusal -> assertThat(refusal)
                        .isInstanceOf(HookException.class)
                        .hasMessageContainingAll("outlivesItsTimeout", "has ended"));
        assertThat(PROBE.standing()).isEmpty();
    }
}
