package dev.hookweave.internal.dispatch;

import dev.hookweave.internal.link.HookedCall;
import dev.hookweave.internal.link.Names;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.MutableCallSite;
import java.lang.reflect.Method;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The way from a site's woven code to the advice: it wraps the call's state in a closure and hands that over.
 *
 * <p>A site starts with the shared {@link Dispatch} class as its closure. When it gets hot it is tuned: it gets its own
 * copy of that class, with the site's {@link Shape} as a constant and a type profile of its own. The JIT then inlines the
 * callbacks and the body, and removes the closure, the state and the boxes.
 */
final class Entrance {
    /** Few, so that the JIT's profile of a callback knows little of the shared class. */
    private static final int TUNE_AFTER_CALLS = Integer.getInteger("hookweave.internal.tuneAfter", 200);

    private static final MethodHandle ADVICE = advice();
    private static final MethodHandle GENERIC = Handles.own(
            MethodHandles.lookup(), "enterGeneric", Shape.FROM_STATE.insertParameterTypes(0, Entrance.class));

    final MutableCallSite callSite;
    private final Shape shape;

    /** Counted without synchronisation, and only until the site is tuned. */
    private int calls;

    Entrance(Shape shape) {
        this.shape = shape;
        this.callSite = new MutableCallSite(GENERIC.bindTo(this));
    }

    @Nullable
    Object call(Object[] state) {
        try {
            return (Object) callSite.getTarget().invokeExact(state);
        } catch (Throwable e) {
            throw HookedCall.rethrow(e);
        }
    }

    /** Drops the copy, whose profile is of hooks that are gone. */
    void untune() {
        if (calls > TUNE_AFTER_CALLS) {
            callSite.setTarget(GENERIC.bindTo(this));
        }
        calls = 0;
    }

    @SuppressWarnings("unused") // Called through a method handle.
    private static @Nullable Object enterGeneric(Entrance entrance, Object[] state) throws Throwable {
        if (entrance.calls++ == TUNE_AFTER_CALLS && entrance.tune()) {
            return entrance.call(state);
        }
        return (Object) ADVICE.invokeExact(Dispatch.closure(entrance.shape, state));
    }

    /** Failing, for want of stack or memory, costs speed and nothing else. */
    private boolean tune() {
        try (InputStream template = Objects.requireNonNull(Dispatch.class.getResourceAsStream("Dispatch.class"))) {
            MethodHandles.Lookup copy =
                    MethodHandles.lookup().defineHiddenClassWithClassData(template.readAllBytes(), shape.tuned(), true);
            MethodType factory = MethodType.methodType(HookedCall.class, Shape.class, Object[].class);
            MethodHandle closure = Handles.own(copy, "closure", factory).bindTo(null);
            callSite.setTarget(MethodHandles.filterReturnValue(closure, ADVICE));
            return true;
        } catch (IOException | ReflectiveOperationException | LinkageError | VirtualMachineError e) {
            calls = TUNE_AFTER_CALLS - 1_000;
            return false;
        }
    }

    /** The aspect's advice, as {@code (HookedCall)Object}. */
    private static MethodHandle advice() {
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
