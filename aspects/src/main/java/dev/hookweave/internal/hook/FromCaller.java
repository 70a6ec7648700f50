package dev.hookweave.internal.hook;

import dev.hookweave.Call;
import dev.hookweave.Condition;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Admits a use if the object whose method holds it passes a test. */
record FromCaller(Predicate<@Nullable Object> test) implements Condition<Object> {
    @Override
    public boolean test(Call<Object> call) {
        return test.test(((AspectCall) call).caller());
    }
}
