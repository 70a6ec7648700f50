package dev.hookweave.internal.hook;

import dev.hookweave.Call;
import dev.hookweave.Callback;
import dev.hookweave.Interceptor;
import dev.hookweave.Invocation;
import org.jspecify.annotations.Nullable;

/**
 * Stands for an object's own callback in a chain that many objects share. The call has the callback, in its
 * {@link BoundChain}.
 */
@SuppressWarnings("unchecked") // The selection's type parameter has checked the receiver.
public record Slot(int index) implements Callback<Object>, Interceptor<Object> {
    /** The index of a chain's only slot, whose callback needs no array. */
    public static final int ONLY = -1;

    /** A call, as far as slots are concerned. */
    public interface Filler {
        Object callback(int index);
    }

    @Override
    public void on(Call<Object> call) throws Throwable {
        ((Callback<Object>) ((Filler) call).callback(index)).on(call);
    }

    @Override
    public @Nullable Object intercept(Invocation<Object> call) throws Throwable {
        return ((Interceptor<Object>) ((Filler) call).callback(index)).intercept(call);
    }
}
