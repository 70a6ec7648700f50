package dev.hookweave.internal.platform;

import java.lang.ref.Reference;

/**
 * Fails early, before work that must not be cut short. A class whose initialiser runs out of stack or heap stays broken
 * for good, and so may a lambda that is being linked, which is why the call path has none.
 */
public final class Headroom {
    private static final int BYTES = 256 * 1024;

    private Headroom() {}

    /** Throws {@link StackOverflowError} unless the stack has room for so many small frames. */
    public static int onStack(int frames) {
        return frames == 0 ? 0 : onStack(frames - 1) + 1;
    }

    /** Initialises a class, if there is room on the stack and in the heap. */
    @SuppressWarnings("ReachabilityFenceUsage") // It only keeps the JIT from dropping the allocation.
    public static void initialise(Class<?> type) {
        onStack(1_000);
        Reference.reachabilityFence(new byte[BYTES]);
        try {
            Class.forName(type.getName(), true, type.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }
}
