package contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import dev.hookweave.Invocation;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

/** A {@code proceed} that is under way while its method loses all hooks and gains a new one. */
class LateProceedTest extends Scenario {
    /** Long enough for a method without hooks to become idle. */
    private static final int IDLE_MILLIS = 1_200;

    static class Vault {
        final CountDownLatch entered = new CountDownLatch(1);
        final CountDownLatch mayRecurse = new CountDownLatch(1);

        synchronized int locked(int value) {
            return value;
        }

        int recursive(int depth) throws InterruptedException {
            if (depth == 0) {
                return 1;
            }
            entered.countDown();
            Threads.await(mayRecurse);
            return recursive(depth - 1);
        }
    }

    @Test
    void theNewHookFiresForNewCallsAndNotForTheOldOne() throws Exception {
        Vault vault = new Vault();
        AtomicReference<Invocation<?>> kept = new AtomicReference<>();
        Hook first = Hooks.onAll(Vault.class).allMethods().around(call -> {
            kept.set(call);
            return 0;
        });
        vault.locked(1);
        Invocation<?> locked = kept.get();
        vault.recursive(1);
        Future<Object> waitsForTheMonitor;
        Future<Object> waitsInTheBody;

        synchronized (vault) {
            waitsForTheMonitor = Threads.start(() -> Threads.proceed(locked));
            first.close();
            Thread.sleep(IDLE_MILLIS);
            waitsInTheBody = Threads.start(() -> Threads.proceed(kept.get()));
            Threads.await(vault.entered);
            Hooks.onAll(Vault.class).allMethods().around(call -> (Integer) call.proceed() + 10);
        }
        vault.mayRecurse.countDown();

        assertThat(Threads.finish(waitsForTheMonitor)).isEqualTo(1);
        assertThat(Threads.finish(waitsInTheBody)).isEqualTo(11);
    }
}
