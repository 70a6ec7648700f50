package dev.hookweave.internal.hook;

import dev.hookweave.Call;
import dev.hookweave.Callback;
import org.jspecify.annotations.Nullable;

/**
 * An {@code always} hook that sees a call begin too. Its modifiers are applied once, when the call begins, which is
 * after the disables and ahead of every {@code before}. It sees the end after every other hook.
 */
public interface Watcher extends Callback<Object> {
    /** Returns what {@link #end} is to be given for this call. */
    @Nullable
    Object begin(Call<Object> call) throws Throwable;

    void end(@Nullable Object begun, Call<Object> call) throws Throwable;

    /** Whether it also sees a call that a disable stops, begin and fail at once. */
    default boolean seesDisabledCalls() {
        return false;
    }

    /**
     * The call is of a Kotlin function that has suspended, and is leaving this thread. Returns whether to {@link #end} with
     * its outcome, on any thread. Otherwise it ends now, with the result {@code COROUTINE_SUSPENDED}.
     */
    default boolean awaitsOutcome(@Nullable Object begun, Call<Object> call) {
        return false;
    }

    /** As a plain callback it sees both at the end. */
    @Override
    default void on(Call<Object> call) throws Throwable {
        end(begin(call), call);
    }
}
