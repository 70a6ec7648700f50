package dev.hookweave.internal.advice.linked;

import dev.hookweave.Call;
import dev.hookweave.internal.advice.BoundAdvice;
import dev.hookweave.internal.advice.Change;
import org.aspectj.runtime.internal.AroundClosure;
import org.jspecify.annotations.Nullable;

/** What {@code proceed} calls in code style. */
@SuppressWarnings("FieldCanBeFinal") // A final field would put a memory barrier in the JIT's way.
public final class RunningClosure extends AroundClosure {
    private BoundAdvice step;
    private Call<?> call;
    private @Nullable Change change;

    public RunningClosure(BoundAdvice step, Call<?> call, @Nullable Change change) {
        this.step = step;
        this.call = call;
        this.change = change;
    }

    @Override
    public @Nullable Object run(@Nullable Object[] values) throws Throwable {
        return step.proceed(call, step.rebind(call, change, values));
    }
}
