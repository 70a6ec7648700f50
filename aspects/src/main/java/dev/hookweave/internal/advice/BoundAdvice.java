package dev.hookweave.internal.advice;

import dev.hookweave.Call;
import dev.hookweave.Interceptor;
import dev.hookweave.Invocation;
import dev.hookweave.internal.hook.AspectCall;
import org.jspecify.annotations.Nullable;

/**
 * One advice of one aspect instance at one method, linked to the advice that it encloses. A step keeps no state of a
 * call, so {@code proceed} may be called at any time, on any thread.
 */
@SuppressWarnings("NullAway") // A prototype has no fields, and is only ever copied.
public abstract class BoundAdvice implements Interceptor<Object> {
    final Object aspect;
    final Placement placement;
    final Flows flows;
    final @Nullable BoundAdvice next;

    BoundAdvice(Object aspect, Placement placement, Flows flows, @Nullable BoundAdvice next) {
        this.aspect = aspect;
        this.placement = placement;
        this.flows = flows;
        this.next = next;
    }

    /** A step for the same advice. */
    abstract BoundAdvice copy(Object aspect, Placement placement, Flows flows, @Nullable BoundAdvice next);

    /** Runs this advice and those that it encloses. */
    abstract @Nullable Object run(Invocation<?> call, @Nullable Change change) throws Throwable;

    /** Calls the advice method. */
    abstract @Nullable Object advise(Call<?> call, @Nullable Change change, @Nullable Object outcome) throws Throwable;

    /** What {@code ProceedingJoinPoint.proceed()} does. As in AspectJ, it does nothing outside {@code @Around}. */
    public abstract @Nullable Object proceed(Call<?> call, @Nullable Change change) throws Throwable;

    /** What {@code ProceedingJoinPoint.proceed(Object[])} does. */
    public final @Nullable Object proceed(Call<?> call, @Nullable Change change, @Nullable Object[] given)
            throws Throwable {
        int receivers = placement.conversions.receiversAmong(given);
        Object self = receivers == 0 || !placement.conversions.bindsReceiver
                ? Change.self(call, change)
                : placement.conversions.receiver(given[receivers - 1]);
        return proceed(
                call,
                new Change(self, placement.conversions.arguments(given, receivers, Change.arguments(call, change))));
    }

    final Object instance() {
        return aspect instanceof LazyAspect lazy ? lazy.instance() : aspect;
    }

    public final Object staticPart() {
        return placement.staticPart.get();
    }

    public final Object enclosingPart() {
        return placement.staticPart.enclosing();
    }

    /** What {@code JoinPoint.getThis()} returns. */
    public final @Nullable Object thisOf(Call<?> call) {
        return placement.staticPart.isOfUse ? ((AspectCall) call).caller() : call.self();
    }

    final boolean matches(Call<?> call, @Nullable Change change) {
        return flows.admit(placement.match, call, change);
    }

    final boolean takes(@Nullable Object outcome) {
        return placement.outcomeType == null || placement.outcomeType.isInstance(outcome);
    }

    final @Nullable Object bound(int slot, Call<?> call, @Nullable Change change) {
        return placement.values[slot].get(call, change, flows);
    }
}
