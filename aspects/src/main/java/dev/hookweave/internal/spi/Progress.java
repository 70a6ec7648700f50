package dev.hookweave.internal.spi;

import org.jspecify.annotations.Nullable;

/** How far one thread has come with the classes that its hooks need woven. Any thread may read it. */
@SuppressWarnings("NonAtomicVolatileUpdate") // Only the thread that weaves writes.
public final class Progress {
    private static final ThreadLocal<@Nullable Progress> WATCHED = new ThreadLocal<>();

    private volatile int expected;
    private volatile int woven;

    private Progress() {}

    /** Counts what the current thread weaves from now on. */
    public static Progress ofThisThread() {
        Progress progress = new Progress();
        WATCHED.set(progress);
        return progress;
    }

    /** Announces classes that this thread is about to weave. Returns where to count them, or null if nobody watches. */
    public static @Nullable Progress expect(int classes) {
        Progress progress = WATCHED.get();
        if (progress != null) {
            progress.expected += classes;
        }
        return progress;
    }

    public void advance() {
        woven++;
    }

    public int expected() {
        return expected;
    }

    /** A class is woven again if another of its batch fails, and still counts once. */
    public int woven() {
        return Math.min(woven, expected);
    }
}
