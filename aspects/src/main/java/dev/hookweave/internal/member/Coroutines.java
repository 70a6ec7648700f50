package dev.hookweave.internal.member;

import dev.hookweave.internal.platform.OwnWork;
import dev.hookweave.internal.platform.PrivateAccess;
import dev.hookweave.internal.platform.Unchecked;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The coroutines of one copy of Kotlin's standard library, against which Hookweave is not linked. It uses only what the
 * Kotlin compiler's own output does, which later libraries must keep.
 */
public final class Coroutines {
    private static final String INTERNAL = "kotlin.coroutines.jvm.internal.";

    /** Its method {@code resumeWith} resumes a frame, and then each caller in turn until one suspends. */
    public static final String RESUMER = INTERNAL + "BaseContinuationImpl";

    private static final ClassValue<Coroutines> BY_CONTINUATION = new ClassValue<>() {
        @Override
        protected Coroutines computeValue(Class<?> continuation) {
            try {
                return new Coroutines(continuation);
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException("this version of Kotlin's standard library is not supported", e);
            }
        }
    };

    /** The field in which a state machine keeps its place. */
    private static final ClassValue<Optional<Field>> LABELS = new ClassValue<>() {
        @Override
        protected Optional<Field> computeValue(Class<?> type) {
            try {
                Field label = type.getDeclaredField("label");
                PrivateAccess.open(label);
                return Optional.of(label);
            } catch (NoSuchFieldException noStateMachine) {
                return Optional.empty();
            }
        }
    };

    /** {@code COROUTINE_SUSPENDED}, which a function returns in place of its result when it suspends. */
    public final Object suspended;

    final Object unit;

    private final Class<?> stateMachine;
    private final Class<?> stackFrame;
    private final Class<?> ownFrame;
    private final MethodHandle newFrame;
    private final MethodHandle callerFrame;
    private final MethodHandle resumeOnDispatcher;
    private final MethodHandle throwOnFailure;

    private Coroutines(Class<?> continuation) throws ReflectiveOperationException {
        ClassLoader loader = continuation.getClassLoader();
        MethodHandles.Lookup lookup = MethodHandles.publicLookup();
        MethodType takesOutcome = MethodType.methodType(void.class, Object.class);
        this.suspended = constant(loader, "kotlin.coroutines.intrinsics.CoroutineSingletons", "COROUTINE_SUSPENDED");
        this.unit = constant(loader, "kotlin.Unit", "INSTANCE");
        this.stateMachine = Class.forName(INTERNAL + "ContinuationImpl", true, loader);
        this.stackFrame = Class.forName(INTERNAL + "CoroutineStackFrame", true, loader);
        this.ownFrame = FrameLoader.defineBelow(loader);
        this.newFrame = generic(
                lookup.findConstructor(ownFrame, MethodType.methodType(void.class, continuation, Function.class)));
        this.callerFrame = generic(lookup.findVirtual(stackFrame, "getCallerFrame", MethodType.methodType(stackFrame)));
        this.resumeOnDispatcher = generic(MethodHandles.filterArguments(
                lookup.findVirtual(continuation, "resumeWith", takesOutcome),
                0,
                lookup.findVirtual(stateMachine, "intercepted", MethodType.methodType(continuation))));
        this.throwOnFailure = generic(
                lookup.findStatic(Class.forName("kotlin.ResultKt", true, loader), "throwOnFailure", takesOutcome));
    }

    /** The copy that a class which uses coroutines is linked against. */
    public static Coroutines seenBy(Class<?> user) {
        try (OwnWork work = OwnWork.begin()) {
            return BY_CONTINUATION.get(Class.forName("kotlin.coroutines.Continuation", false, user.getClassLoader()));
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(user + " cannot see Kotlin's standard library", e);
        }
    }

    /**
     * Whether a function that is given this continuation goes on from a suspension. Its state machine says so with the
     * sign bit of its label, which the function clears at once.
     */
    public boolean resumes(@Nullable Object continuation) {
        if (continuation == null || !stateMachine.isInstance(continuation)) {
            return false;
        }
        try (OwnWork work = OwnWork.begin()) {
            Field label = LABELS.get(continuation.getClass()).orElse(null);
            return label != null && label.getType() == int.class && label.getInt(continuation) < 0;
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    /**
     * A continuation that stands between a function and its caller. When it is resumed, the code gets a {@code
     * kotlin.Result}. The caller then goes on with what the code returns or throws, unless that is {@link #suspended}.
     */
    public Object frameBelow(Object caller, Function<@Nullable Object, @Nullable Object> code) {
        try {
            return (Object) newFrame.invokeExact(caller, (Object) code);
        } catch (Throwable e) {
            throw Unchecked.rethrow(e);
        }
    }

    /** The code of the first {@linkplain #frameBelow frame} that a coroutine will return to, or null if there is none. */
    public @Nullable Object nearestCode(@Nullable Object continuation) throws Throwable {
        for (Object at = continuation; stackFrame.isInstance(at); at = (Object) callerFrame.invokeExact(at)) {
            if (ownFrame.isInstance(at) && at instanceof Supplier<?> frame) {
                return frame.get();
            }
        }
        return null;
    }

    /** Has the coroutine's dispatcher resume a {@linkplain #frameBelow frame} with a {@code kotlin.Result}. */
    public void resume(Object frame, @Nullable Object outcome) throws Throwable {
        Object unused = (Object) resumeOnDispatcher.invokeExact(frame, outcome);
    }

    /** The exception of a {@code kotlin.Result}, or null if it is a value. */
    public @Nullable Throwable failureOf(@Nullable Object outcome) {
        try {
            Object unused = (Object) throwOnFailure.invokeExact(outcome);
            return null;
        } catch (Throwable failure) {
            return failure;
        }
    }

    private static Object constant(ClassLoader loader, String type, String name) throws ReflectiveOperationException {
        return Class.forName(type, true, loader).getField(name).get(null);
    }

    private static MethodHandle generic(MethodHandle handle) {
        return handle.asType(handle.type().generic());
    }
}
