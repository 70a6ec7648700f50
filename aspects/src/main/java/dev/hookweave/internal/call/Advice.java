package dev.hookweave.internal.call;

import dev.hookweave.internal.link.HookedCall;
import dev.hookweave.internal.link.Names;
import dev.hookweave.internal.member.Lookups;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** The aspect's advice, which every hooked call passes through. */
public final class Advice {
    public static final MethodType ENTRY = MethodType.fromMethodDescriptorString(Names.ENTRY, null);

    /** As {@code (HookedCall)Object}. */
    public static final MethodHandle AROUND = find();

    /**
     * Takes a site's shape and a call's state, and runs the advice on the shared {@link Dispatch} class. Not final, so
     * that the JIT compiles this path once, whole, and does not inline part of it in each caller.
     */
    public static MethodHandle shared =
            Lookups.own(MethodHandles.lookup(), "enterShared", ENTRY.insertParameterTypes(0, SiteConstants.class));

    private Advice() {}

    @SuppressWarnings("unused") // Called through a method handle.
    private static @Nullable Object enterShared(
            SiteConstants shape,
            Object self,
            Object r0,
            Object r1,
            Object r2,
            Object r3,
            long b0,
            long b1,
            long b2,
            long b3,
            Object[] more)
            throws Throwable {
        return (Object) AROUND.invokeExact(Dispatch.closure(shape, self, r0, r1, r2, r3, b0, b1, b2, b3, more));
    }

    private static MethodHandle find() {
        try {
            Class<?> aspect = Class.forName(Names.ASPECT);
            for (Method method : aspect.getDeclaredMethods()) {
                if (method.getName().startsWith(Names.ADVICE_PREFIX)
                        && !method.getName().endsWith("proceed")) {
                    return MethodHandles.lookup()
                            .unreflect(method)
                            .bindTo(aspect.getMethod("aspectOf").invoke(null))
                            .asType(MethodType.methodType(Object.class, HookedCall.class));
                }
            }
            throw new NoSuchMethodException(Names.ADVICE_PREFIX);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("the aspect's advice is missing", e);
        }
    }
}
