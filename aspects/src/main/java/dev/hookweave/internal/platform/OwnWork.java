package dev.hookweave.internal.platform;

import java.util.function.Supplier;

/**
 * Marks what the current thread does as Hookweave's own work, in which hooks on JDK methods do not fire.
 *
 * <pre>
 * try (OwnWork work = OwnWork.begin()) { ... }
 * </pre>
 *
 * <p>It nests, and needs no lambda, so it also suits the transformer. From JDK 24 it keeps a virtual thread on its
 * carrier, so that the work may wait for one of Hookweave's locks.
 */
public final class OwnWork implements AutoCloseable {
    /** More stack than {@link #close} needs, as a thread on which that failed would miss hooks for good. */
    private static final int FRAMES_TO_CLOSE = 24;

    private final ThreadState thread = ThreadState.current();
    private boolean nested;

    private OwnWork() {}

    /** If this throws, as it may when the stack or the heap is full, it has changed nothing. */
    public static OwnWork begin() {
        Headroom.onStack(FRAMES_TO_CLOSE);
        OwnWork work = new OwnWork();
        work.nested = work.thread.beginOwnWork();
        return work;
    }

    /** Whether hooks on JDK methods are off on this thread: in own work, and in the callbacks of those hooks. */
    public static boolean isRunning() {
        return ThreadState.current().busy;
    }

    @Override
    public void close() {
        thread.busy = nested;
        thread.unpin();
    }

    public static <T> T get(Supplier<T> work) {
        try (OwnWork own = begin()) {
            return work.get();
        }
    }

    public static void run(Runnable work) {
        try (OwnWork own = begin()) {
            work.run();
        }
    }
}
