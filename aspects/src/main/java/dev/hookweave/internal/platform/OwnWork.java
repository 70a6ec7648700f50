package dev.hookweave.internal.platform;

import java.util.function.Supplier;

/** Runs work between {@link ThreadState#beginOwnWork} and its end, away from the call path, which has no lambdas. */
public final class OwnWork {
    private OwnWork() {}

    public static <T> T get(Supplier<T> work) {
        ThreadState thread = ThreadState.current();
        boolean busy = thread.beginOwnWork();
        try {
            return work.get();
        } finally {
            thread.busy = busy;
            thread.unpin();
        }
    }

    public static void run(Runnable work) {
        get(() -> {
            work.run();
            return true;
        });
    }
}
