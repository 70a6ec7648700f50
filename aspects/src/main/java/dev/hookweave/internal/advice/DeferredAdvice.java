package dev.hookweave.internal.advice;

import dev.hookweave.Call;
import dev.hookweave.internal.hook.Suspension;
import org.jspecify.annotations.Nullable;

/** After advice that waits for the outcome of a Kotlin function which has suspended. */
record DeferredAdvice(
        BoundAdvice step, Call<?> call, @Nullable Change change, FlowValues.@Nullable Entry flows)
        implements Suspension.Waiter {

    /** Returns false if the result is the call's own. The pointcut is tested now, while the callers are on the stack. */
    static boolean defer(BoundAdvice step, Call<?> call, @Nullable Change change, @Nullable Object result) {
        Suspension suspension = Suspension.awaitedBy(call, result);
        if (suspension != null && step.matches(call, change)) {
            suspension.await(new DeferredAdvice(step, call, change, FlowValues.INNERMOST.get()));
        }
        return suspension != null;
    }

    @Override
    public void end(@Nullable Object result, @Nullable Throwable failure) throws Throwable {
        AdviceKind skipped = failure == null ? AdviceKind.AFTER_THROWING : AdviceKind.AFTER_RETURNING;
        Object outcome = failure == null ? result : failure;
        if (step.placement.advice.kind == skipped || !step.takes(outcome)) {
            return;
        }
        FlowValues.Entry own = FlowValues.INNERMOST.get();
        try {
            FlowValues.INNERMOST.set(flows);
            step.advise(call, change, outcome);
        } finally {
            FlowValues.INNERMOST.set(own);
        }
    }
}
