package dev.hookweave.internal.advice;

import dev.hookweave.Call;
import dev.hookweave.internal.hook.Watcher;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Runs an aspect's advice, other than {@code @Around}, at a member whose body can only be observed. */
final class AdviceWatcher implements Watcher {
    private final BoundAdvice outermost;

    AdviceWatcher(BoundAdvice outermost) {
        this.outermost = outermost;
    }

    /** Returns the advice that waits for the end, innermost first. */
    @Override
    public Object begin(Call<Object> call) throws Throwable {
        Deque<BoundAdvice> waiting = new ArrayDeque<>();
        try {
            for (BoundAdvice step = outermost; step != null; step = step.next) {
                if (!step.matches(call, null)) {
                    continue;
                }
                if (step.placement.advice.kind == AdviceKind.BEFORE) {
                    step.advise(call, null, null);
                } else {
                    waiting.push(step);
                }
            }
        } catch (Throwable failure) {
            throw Objects.requireNonNull(unwind(waiting, call, null, failure));
        }
        return waiting;
    }

    @Override
    @SuppressWarnings("unchecked")
    public void end(@Nullable Object begun, Call<Object> call) throws Throwable {
        Throwable failure =
                unwind((Deque<BoundAdvice>) Objects.requireNonNull(begun), call, call.result(), call.failure());
        if (failure != null && failure != call.failure()) {
            throw failure;
        }
    }

    /** Returns what the call fails with in the end, or null. */
    private static @Nullable Throwable unwind(
            Deque<BoundAdvice> waiting, Call<Object> call, @Nullable Object result, @Nullable Throwable first) {
        Throwable failure = first;
        for (BoundAdvice step : waiting) {
            AdviceKind skipped = failure == null ? AdviceKind.AFTER_THROWING : AdviceKind.AFTER_RETURNING;
            Object outcome = failure == null ? result : failure;
            try {
                if (step.placement.advice.kind != skipped && step.takes(outcome)) {
                    step.advise(call, null, outcome);
                }
            } catch (Throwable thrown) {
                failure = thrown;
            }
        }
        return failure;
    }
}
