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
 * callbacks and the body, and removes the closure and the boxes.
 */
final class Entrance {
    /** Few, so that the JIT's profile of a callback knows little of the shared class. Zero tunes every site. */
    private static final int TUNE_AFTER_CALLS = Integer.getInteger("hookweave.internal.tuneAfter", 200);

    /** With more sites armed, copies cost more in compilation and in the JIT's inlining budget than they save. */
    private static final int CROWD = 64;

    private static final MethodType ENTRY = MethodType.fromMethodDescriptorString(Names.ENTRY, null);
    private static final MethodHandle ADVICE = advice();
    private static final MethodHandle COUNT =
            Handles.own(MethodHandles.lookup(), "countAndEnter", ENTRY.insertParameterTypes(0, Untuned.class));

    /** Not final, so that the JIT compiles the shared path once, whole, and does not inline part of it in each caller. */
    @SuppressWarnings("FieldCanBeFinal")
    private static MethodHandle shared =
            Handles.own(MethodHandles.lookup(), "enterShared", ENTRY.insertParameterTypes(0, Shape.class));

    /** A record, so that both are constants in the caller. */
    private record Untuned(Entrance entrance, Shape shape) {}

    final MutableCallSite callSite;
    private final Shape shape;

    /** Counted without synchronisation, and only until the site is tuned or passed over. */
    private int calls;

    Entrance(Shape shape) {
        this.shape = shape;
        this.callSite = new MutableCallSite(COUNT.bindTo(new Untuned(this, shape)));
    }

    /** Drops the copy, whose profile is of hooks that are gone. */
    void untune() {
        if (calls > TUNE_AFTER_CALLS) {
            callSite.setTarget(COUNT.bindTo(new Untuned(this, shape)));
        }
        calls = 0;
    }

    @SuppressWarnings("unused") // Called through a method handle, as is the next.
    private static @Nullable Object countAndEnter(
            Untuned site,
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
        Entrance entrance = site.entrance();
        if (entrance.calls <= TUNE_AFTER_CALLS && entrance.calls++ == TUNE_AFTER_CALLS && entrance.tune()) {
            return (Object) entrance.callSite.getTarget().invokeExact(self, r0, r1, r2, r3, b0, b1, b2, b3, more);
        }
        return (Object) shared.invokeExact(site.shape(), self, r0, r1, r2, r3, b0, b1, b2, b3, more);
    }

    @SuppressWarnings("unused")
    private static @Nullable Object enterShared(
            Shape shape,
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
        return (Object) ADVICE.invokeExact(Dispatch.closure(shape, self, r0, r1, r2, r3, b0, b1, b2, b3, more));
    }

    /** Failing, for want of stack or memory, costs speed and nothing else. */
    private boolean tune() {
        if (TUNE_AFTER_CALLS > 0 && Sweeper.armedSites() > CROWD) {
            return false;
        }
        try (InputStream template = Objects.requireNonNull(Dispatch.class.getResourceAsStream("Dispatch.class"))) {
            MethodHandles.Lookup copy =
                    MethodHandles.lookup().defineHiddenClassWithClassData(template.readAllBytes(), shape.tuned(), true);
            MethodType factory = ENTRY.insertParameterTypes(0, Shape.class).changeReturnType(HookedCall.class);
            MethodHandle closure = Handles.own(copy, "closure", factory).bindTo(null);
            callSite.setTarget(MethodHandles.filterReturnValue(closure, ADVICE));
            return true;
        } catch (IOException | IllegalAccessException | LinkageError | VirtualMachineError e) {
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
