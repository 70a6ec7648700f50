package dev.hookweave.internal.link;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.aspectj.runtime.internal.AroundClosure;
import org.jspecify.annotations.Nullable;

/** The closure that the advice receives. */
public abstract class HookedCall extends AroundClosure {
    /**
     * What the advice calls. A plain virtual call would let the JIT inline the busiest sites into the advice, which all
     * sites share, and that would then be too large to be inlined into any. A call through a handle has no such profile.
     */
    static final MethodHandle DISPATCH = findDispatch();

    /** Throws any exception as it is, checked or not. */
    public static RuntimeException rethrow(Throwable failure) {
        return HookedCall.<RuntimeException>throwAs(failure);
    }

    /** Runs the call's hooks, and its body or else returns the {@link Relay} to leave that to the woven code. */
    public abstract @Nullable Object dispatch() throws Throwable;

    @SuppressWarnings("unchecked")
    private static <X extends Throwable> RuntimeException throwAs(Throwable failure) throws X {
        throw (X) failure;
    }

    private static MethodHandle findDispatch() {
        try {
            return MethodHandles.lookup()
                    .findVirtual(HookedCall.class, "dispatch", MethodType.methodType(Object.class));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("dispatch", e);
        }
    }
}
