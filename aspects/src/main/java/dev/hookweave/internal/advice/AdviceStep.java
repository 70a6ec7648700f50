package dev.hookweave.internal.advice;

import dev.hookweave.Call;
import dev.hookweave.Invocation;
import dev.hookweave.internal.hook.AspectCall;
import dev.hookweave.internal.platform.ForceInline;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/**
 * How each kind of advice runs. {@link AdviceInvoker} copies this class's bytes for each advice method, so that the JIT
 * sees the method as a constant, and keeps a profile for it alone. So it may have no lambda or nested class.
 */
final class AdviceStep extends BoundAdvice {
    private static final AdviceKind KIND = classData(0, AdviceKind.class);
    /** As in the weaver, advice that follows the body is tested when its turn comes. */
    private static final boolean AFTERWARDS = KIND.isAfter();

    private static final boolean SEES_RETURN = AFTERWARDS && KIND != AdviceKind.AFTER_THROWING;
    private static final boolean SEES_FAILURE = AFTERWARDS && KIND != AdviceKind.AFTER_RETURNING;
    private static final MethodHandle ADVICE = classData(1, MethodHandle.class);

    AdviceStep(Object aspect, Placement placement, Flows flows, @Nullable BoundAdvice next) {
        super(aspect, placement, flows, next);
    }

    @Override
    BoundAdvice copy(Object aspect, Placement placement, Flows flows, @Nullable BoundAdvice next) {
        return new AdviceStep(aspect, placement, flows, next);
    }

    @Override
    @ForceInline
    public @Nullable Object intercept(Invocation<Object> call) throws Throwable {
        return run(call, null);
    }

    @Override
    @ForceInline
    @Nullable
    Object run(Invocation<?> call, @Nullable Change change) throws Throwable {
        if (!AFTERWARDS && !applies(call, change)) {
            return enclosed(call, change);
        }
        if (KIND == AdviceKind.AROUND) {
            Object result = (Object) ADVICE.invokeExact((BoundAdvice) this, (Call<?>) call, change, (Object) null);
            Class<?> box = placement.conversions.resultBox;
            return box == null || (result != null && result.getClass() == box)
                    ? result
                    : placement.conversions.result(result);
        }
        if (KIND == AdviceKind.BEFORE) {
            advise(call, change, null);
            return enclosed(call, change);
        }
        Object result = KIND == AdviceKind.AFTER_RETURNING ? enclosed(call, change) : enclosedOrAdvise(call, change);
        if (!placement.suspends || !DeferredAdvice.defer(this, call, change, result)) {
            follow(SEES_RETURN, call, change, result);
        }
        return result;
    }

    @Override
    @ForceInline
    public void enter(Call<?> call) throws Throwable {
        if (KIND == AdviceKind.BEFORE && applies(call, null)) {
            advise(call, null, null);
        }
        try {
            if (next != null) {
                next.enter(call);
            }
        } catch (Throwable failure) {
            follow(SEES_FAILURE, call, null, failure);
            throw failure;
        }
    }

    @Override
    @ForceInline
    public void leave(Call<?> call, @Nullable Object result) throws Throwable {
        try {
            if (next != null) {
                next.leave(call, result);
            }
        } catch (Throwable failure) {
            follow(SEES_FAILURE, call, null, failure);
            throw failure;
        }
        follow(SEES_RETURN, call, null, result);
    }

    @Override
    public void fail(Call<?> call, Throwable failure) throws Throwable {
        try {
            if (next != null) {
                next.fail(call, failure);
            }
        } catch (Throwable other) {
            follow(SEES_FAILURE, call, null, other);
            throw other;
        }
        follow(SEES_FAILURE, call, null, failure);
    }

    @ForceInline
    private void follow(boolean sees, Call<?> call, @Nullable Change change, @Nullable Object outcome)
            throws Throwable {
        if (sees && takes(outcome) && applies(call, change)) {
            advise(call, change, outcome);
        }
    }

    /** The first test is made here, where the profile is this advice's own, as the second lets the call escape. */
    @ForceInline
    private boolean applies(Call<?> call, @Nullable Change change) {
        return placement.certain || matches(call, change);
    }

    @Override
    @ForceInline
    @Nullable
    Object advise(Call<?> call, @Nullable Change change, @Nullable Object outcome) throws Throwable {
        return (Object) ADVICE.invokeExact((BoundAdvice) this, call, change, outcome);
    }

    @Override
    @ForceInline
    public @Nullable Object proceed(Call<?> call, @Nullable Change change) throws Throwable {
        return KIND == AdviceKind.AROUND ? enclosed((Invocation<?>) call, change) : null;
    }

    @ForceInline
    private @Nullable Object enclosedOrAdvise(Invocation<?> call, @Nullable Change change) throws Throwable {
        try {
            return enclosed(call, change);
        } catch (Throwable failure) {
            follow(true, call, change, failure);
            throw failure;
        }
    }

    @ForceInline
    private @Nullable Object enclosed(Invocation<?> call, @Nullable Change change) throws Throwable {
        if (next != null) {
            return next.run(call, change);
        }
        return change == null ? call.proceed() : ((AspectCall) call).proceedOn(change.self, change.arguments);
    }

    private static <T> T classData(int index, Class<T> type) {
        try {
            return MethodHandles.classDataAt(MethodHandles.lookup(), "_", type, index);
        } catch (IllegalAccessException e) {
            throw new LinkageError("no access to the class's own data", e);
        }
    }
}
