package dev.hookweave.internal.advice;

import dev.hookweave.Call;
import dev.hookweave.internal.hook.AspectCall;
import dev.hookweave.internal.pointcut.model.Residue;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The receiver and arguments that an outer advice of the same aspect has proceeded with. */
public final class Change {
    final @Nullable Object self;
    final @Nullable Object[] arguments;

    Change(@Nullable Object self, @Nullable Object[] arguments) {
        this.self = self;
        this.arguments = arguments;
    }

    static @Nullable Object self(Call<?> call, @Nullable Change change) {
        return change == null ? call.self() : change.self;
    }

    /** The value at an argument's index, or at {@link Residue#SELF} or {@link Residue#CALLER}. */
    static @Nullable Object value(Call<?> call, @Nullable Change change, int index) {
        if (index == Residue.CALLER) {
            return ((AspectCall) call).caller();
        }
        return index == Residue.SELF ? self(call, change) : change == null ? call.arg(index) : change.arguments[index];
    }

    static IntFunction<@Nullable Object> arguments(Call<?> call, @Nullable Change change) {
        return index -> value(call, change, index);
    }
}
