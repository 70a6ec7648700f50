package dev.hookweave.internal.platform;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;

/**
 * Method handles that check no types. The casts that every public way adds would reject arrays that the verifier lets
 * pass, and a checking invoker has the JDK generate a class for each handle that it often calls.
 */
public final class Erasure {
    private static final @Nullable MethodHandle VIEW_AS_TYPE =
            find(MethodHandle.class, "viewAsType", MethodType.class, boolean.class);
    private static final @Nullable MethodHandle BASIC_INVOKER =
            find(MethodHandles.class, "basicInvoker", MethodType.class);

    private Erasure() {}

    /** Has {@code Object} for each reference type. It must be given only what the handle's method could be given. */
    public static MethodHandle of(MethodHandle handle) {
        return view(handle, handle.type().erase());
    }

    /** As {@link MethodHandles#exactInvoker}, for an erased type. It must be given only handles of that type. */
    public static MethodHandle invoker(MethodType erased) {
        if (BASIC_INVOKER == null || VIEW_AS_TYPE == null) {
            return MethodHandles.exactInvoker(erased);
        }
        try {
            MethodHandle basic = (MethodHandle) BASIC_INVOKER.invokeExact(erased);
            return view(basic, erased.insertParameterTypes(0, MethodHandle.class));
        } catch (Throwable e) {
            throw Unchecked.rethrow(e);
        }
    }

    private static MethodHandle view(MethodHandle handle, MethodType type) {
        try {
            return VIEW_AS_TYPE == null || type.equals(handle.type())
                    ? handle.asType(type)
                    : (MethodHandle) VIEW_AS_TYPE.invokeExact(handle, type, false);
        } catch (Throwable e) {
            throw Unchecked.rethrow(e);
        }
    }

    private static @Nullable MethodHandle find(Class<?> owner, String name, Class<?>... parameters) {
        try {
            return PrivateAccess.in(owner).unreflect(owner.getDeclaredMethod(name, parameters));
        } catch (ReflectiveOperationException notInThisJdk) {
            Internals.warnOfMissing(
                    "the unchecked method handles",
                    "proceed() takes more metaspace, and rejects some arrays that javac passes for generic varargs");
            return null;
        }
    }
}
