package dev.hookweave.internal.platform;

import org.jspecify.annotations.Nullable;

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

    /** The class of virtual threads, from when they must be pinned. */
    private static volatile @Nullable Class<?> pinned;

    private final ThreadState thread = ThreadState.current();
    private final boolean nested = thread.busy;
    private final boolean nestedInOwnWork = thread.ownWork;

    private OwnWork() {}

    /** If this throws, as it may when the stack or the heap is full, it has changed nothing. */
    public static OwnWork begin() {
        Headroom.onStack(FRAMES_TO_CLOSE);
        OwnWork work = new OwnWork();
        try {
            work.thread.busy = true;
            pinIfVirtual(work.thread);
        } catch (Throwable fullStackOrHeap) {
            work.thread.busy = work.nested;
            throw fullStackOrHeap;
        }
        work.thread.ownWork = true;
        return work;
    }

    /** Whether hooks on JDK methods are off on this thread: in own work, and in the callbacks of those hooks. */
    public static boolean isRunning() {
        return ThreadState.current().busy;
    }

    /** Comes before the first method of the JDK is woven. Own work that this thread has begun is pinned from here on. */
    public static void pinVirtualThreads() {
        if (Runtime.version().feature() >= 24) {
            Pinning.prepare();
            pinned = Class.forName(Object.class.getModule(), "java.lang.VirtualThread");
            if (isRunning()) {
                pinIfVirtual(ThreadState.current());
            }
        }
    }

    @Override
    public void close() {
        try {
            if (thread.pins > 0) {
                thread.pins--;
                Pinning.set(false);
            }
        } finally {
            thread.busy = nested;
            thread.ownWork = nestedInOwnWork;
        }
    }

    private static void pinIfVirtual(ThreadState thread) {
        if (Thread.currentThread().getClass() == pinned) {
            Pinning.set(true);
            thread.pins++;
        }
    }
}
