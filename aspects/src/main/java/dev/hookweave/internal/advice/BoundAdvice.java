package dev.hookweave.internal.advice;

import dev.hookweave.Call;
import dev.hookweave.Interceptor;
import dev.hookweave.Invocation;
import dev.hookweave.internal.hook.AspectCall;
import dev.hookweave.internal.hook.Observing;
import org.jspecify.annotations.Nullable;

/**
 * One advice of one aspect instance at one method, linked to the advice that it encloses. A step keeps no state of a
 * call, so {@code proceed} may be called at any time, on any thread.
 */
@SuppressWarnings("NullAway") // A prototype has no fields, and is only ever copied.
public abstract class BoundAdvice implements Interceptor<Object>, Observing {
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

    /** What {@code proceed} changes in code style, where it takes a new value for each parameter of the advice. */
    public final @Nullable Change rebind(Call<?> call, @Nullable Change change, @Nullable Object[] given) {
        return given.length == 0 ? change : placement.conversions.rebind(placement.match, call, change, given);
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
        BoundValue value = placement.values[slot];
        // Nothing binds the parameter in which an if() in code style takes thisAspectInstance.
        return value == null ? instance() : value.get(call, change, flows);
    }

    @Override
    public final boolean onlyObserves() {
        return !has(AdviceKind.AROUND);
    }

    @Override
    public final boolean seesEntry() {
        return has(AdviceKind.BEFORE);
    }

    @Override
    public final boolean seesReturn() {
        return has(AdviceKind.AFTER) || has(AdviceKind.AFTER_RETURNING);
    }

    @Override
    public final boolean seesFailure() {
        return has(AdviceKind.AFTER) || has(AdviceKind.AFTER_THROWING);
    }

    @Override
    public final BoundAdvice around(Observing inner) {
        return copy(aspect, placement, flows, next == null ? (BoundAdvice) inner : next.around(inner));
    }

    private boolean has(AdviceKind kind) {
        return placement.advice.kind == kind || (next != null && next.has(kind));
    }
}
