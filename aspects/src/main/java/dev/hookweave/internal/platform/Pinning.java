package dev.hookweave.internal.platform;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a virtual thread on its carrier. From JDK 24 one that waits for a monitor otherwise gives its carrier up, and
 * all who wait behind it then depend on the scheduler, whose own hooked methods may be among them.
 */
final class Pinning {
    private static final int FIRST_JDK_THAT_NEEDS_IT = 24;
    private static final int CALLS_TO_PREPARE = 130;
    private static final @Nullable MethodHandle PIN = find("pin");
    private static final @Nullable MethodHandle UNPIN = find("unpin");

    private Pinning() {}

    /**
     * The JDK spins a class for a handle at its 128th call. That loads others, for which the transformer would pin again
     * in the middle of it, and the JVM would keep the {@link ClassCircularityError} for the whole program.
     */
    static void prepare() {
        for (int call = 0; call < CALLS_TO_PREPARE; call++) {
            set(true);
            set(false);
        }
    }

    /** Pins are counted, so each needs its release. */
    static void set(boolean pinned) {
        try {
            if (PIN != null && UNPIN != null) {
                (pinned ? PIN : UNPIN).invokeExact();
            }
        } catch (RuntimeException | Error e) {
            throw e;
        } catch (Throwable e) {
            throw new AssertionError(e);
        }
    }

    private static @Nullable MethodHandle find(String name) {
        if (Runtime.version().feature() < FIRST_JDK_THAT_NEEDS_IT) {
            return null;
        }
        try {
            Class<?> continuation = Class.forName("jdk.internal.vm.Continuation", true, null);
            return PrivateAccess.in(continuation).findStatic(continuation, name, MethodType.methodType(void.class));
        } catch (ReflectiveOperationException e) {
            Internals.warnOfMissing(
                    "Continuation.pin", "a hook on a method that the scheduler of virtual threads calls can deadlock");
            return null;
        }
    }
}
