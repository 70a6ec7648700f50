package contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import java.lang.management.ManagementFactory;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

/** Each loop reads nothing volatile and calls nothing else, so the JIT is free to hoist a careless guard out of it. */
class HotLoopTest extends Scenario {
    private static final long WARM_UP_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

    static class Idle {
        boolean keepGoing() {
            return true;
        }
    }

    static class Armed {
        boolean keepGoing() {
            return true;
        }
    }

    static class ObjectHooked {
        boolean keepGoing() {
            return false;
        }
    }

    static class ClassHooked {
        static boolean keepGoing() {
            return false;
        }
    }

    /** Starts the loop, lets it get compiled, makes the change, and expects the loop to end. */
    private static void assertChangeEndsLoop(Runnable loop, Runnable change) throws Exception {
        FutureTask<String> task = new FutureTask<>(loop, "ended");
        Thread thread = new Thread(task);
        thread.setDaemon(true);
        thread.start();
        while (!task.isDone() && ManagementFactory.getThreadMXBean().getThreadCpuTime(thread.getId()) < WARM_UP_NANOS) {
            Thread.sleep(20);
        }
        assertThat(task).isNotDone();

        change.run();

        assertThat(Threads.finish(task)).isEqualTo("ended");
    }

    @Test
    void theFirstHookOfAMethodHoldsForAHotLoopOnAnotherThread() throws Exception {
        Idle idle = new Idle();

        assertChangeEndsLoop(
                () -> {
                    while (idle.keepGoing()) {}
                },
                () -> Hooks.on(idle).method("keepGoing").replace(call -> false));
    }

    @Test
    void aHookAddedToAnObjectWhoseSiblingIsHookedHoldsForAHotLoop() throws Exception {
        Armed sibling = new Armed();
        Armed looping = new Armed();
        Hooks.on(sibling).method("keepGoing").replace(call -> false);

        assertChangeEndsLoop(
                () -> {
                    while (looping.keepGoing()) {}
                },
                () -> Hooks.on(looping).method("keepGoing").replace(call -> false));
        assertThat(sibling.keepGoing()).isFalse();
    }

    @Test
    void removingAnObjectsHookHoldsForAHotLoop() throws Exception {
        ObjectHooked looping = new ObjectHooked();
        Hooks.on(looping).method("keepGoing").before(call -> {});
        Hook hook = Hooks.on(looping).method("keepGoing").replace(call -> true);

        assertChangeEndsLoop(
                () -> {
                    while (looping.keepGoing()) {}
                },
                hook::close);
    }

    @Test
    void removingAClassHookHoldsForAHotLoop() throws Exception {
        Hook hook = Hooks.of(ClassHooked::keepGoing).replace(() -> true);

        assertChangeEndsLoop(
                () -> {
                    while (ClassHooked.keepGoing()) {}
                },
                hook::close);
    }
}
