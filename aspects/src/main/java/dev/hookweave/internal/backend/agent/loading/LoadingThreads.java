package dev.hookweave.internal.backend.agent.loading;

import dev.hookweave.internal.platform.ThreadState;
import dev.hookweave.internal.spi.Weaving;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The threads that have passed a class through the transformer. The JVM lists such a class only when it has defined it,
 * after loading its supertypes, and tells nobody when that is.
 */
public final class LoadingThreads {
    private static final long PATIENCE_NANOS = 100_000_000;

    /** For each thread, its count of loads when it was last seen outside a definition. */
    private static final ConcurrentHashMap<ThreadState, Long> LOADS = new ConcurrentHashMap<>();

    private static volatile int purgeAt = 64;

    private LoadingThreads() {}

    /** Comes before the transformer reads the interests, so a new interest either is seen or sees this. */
    @SuppressWarnings("NonAtomicVolatileUpdate") // Only the thread itself writes its count.
    public static void note(ThreadState thread) {
        if (thread.loads == 0) {
            list(thread);
        }
        thread.loads++;
    }

    private static void list(ThreadState thread) {
        LOADS.put(thread, 0L);
        if (LOADS.size() > purgeAt) {
            for (ThreadState other : LOADS.keySet()) {
                Thread owner = other.get();
                if (owner == null || !owner.isAlive()) {
                    LOADS.remove(other);
                }
            }
            purgeAt = LOADS.size() * 2 + 64;
        }
    }

    /** Waits until each has been seen outside a definition, and returns those for which that takes too long. */
    public static List<Thread> await() {
        List<Thread> stuck = new ArrayList<>();
        long deadline = System.nanoTime() + PATIENCE_NANOS;
        for (Map.Entry<ThreadState, Long> load : LOADS.entrySet()) {
            long loads = load.getKey().loads;
            Thread thread = loads == load.getValue() ? null : load.getKey().get();
            boolean defining = thread != null && Weaving.isDefiningAClass(thread);
            while (defining && thread != null && thread != Thread.currentThread() && System.nanoTime() < deadline) {
                java.util.concurrent.locks.LockSupport.parkNanos(200_000);
                defining = Weaving.isDefiningAClass(thread);
            }
            if (defining) {
                stuck.add(thread);
            } else {
                LOADS.replace(load.getKey(), load.getValue(), loads);
            }
        }
        return stuck;
    }
}
