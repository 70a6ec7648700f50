package dev.hookweave.internal.hook;

import dev.hookweave.Call;
import dev.hookweave.Callback;
import dev.hookweave.Interceptor;
import dev.hookweave.Invocation;
import dev.hookweave.internal.member.ValueClass;
import dev.hookweave.ref.F0;
import dev.hookweave.ref.F1;
import dev.hookweave.ref.F2;
import dev.hookweave.ref.F3;
import dev.hookweave.ref.F4;
import dev.hookweave.ref.F5;
import dev.hookweave.ref.V0;
import dev.hookweave.ref.V1;
import dev.hookweave.ref.V2;
import dev.hookweave.ref.V3;
import dev.hookweave.ref.V4;
import dev.hookweave.ref.V5;
import org.jspecify.annotations.Nullable;

/**
 * Hands a call's arguments to a typed callback.
 *
 * @param parameters how many the callback takes
 * @param takesReceiver whether the first of them is the receiver
 * @param narrow the types of the arguments that it takes, if the method accepts others too
 * @param unwrapped the Kotlin value class of its result, if the method returns the value inside
 */
// The compiler has checked the types against the method reference.
@SuppressWarnings({"unchecked", "NullAway", "ArrayRecordComponent"})
public record TypedCallback(
        Object callback,
        int parameters,
        boolean takesReceiver,
        boolean returnsValue,
        Class<?> @Nullable [] narrow,
        @Nullable ValueClass unwrapped)
        implements Callback<Object>, Interceptor<Object>, Adapters.Adapter {
    @Override
    public void on(Call<Object> call) throws Throwable {
        switch (parameters) {
            case 0 -> ((V0) callback).accept();
            case 1 -> ((V1<Object>) callback).accept(at(call, 0));
            case 2 -> ((V2<Object, Object>) callback).accept(at(call, 0), at(call, 1));
            case 3 -> ((V3<Object, Object, Object>) callback).accept(at(call, 0), at(call, 1), at(call, 2));
            case 4 ->
                ((V4<Object, Object, Object, Object>) callback)
                        .accept(at(call, 0), at(call, 1), at(call, 2), at(call, 3));
            default ->
                ((V5<Object, Object, Object, Object, Object>) callback)
                        .accept(at(call, 0), at(call, 1), at(call, 2), at(call, 3), at(call, 4));
        }
    }

    @Override
    public @Nullable Object intercept(Invocation<Object> call) throws Throwable {
        if (!returnsValue) {
            on(call);
            return null;
        }
        Object result = switch (parameters) {
            case 0 -> ((F0<Object>) callback).apply();
            case 1 -> ((F1<Object, Object>) callback).apply(at(call, 0));
            case 2 -> ((F2<Object, Object, Object>) callback).apply(at(call, 0), at(call, 1));
            case 3 -> ((F3<Object, Object, Object, Object>) callback).apply(at(call, 0), at(call, 1), at(call, 2));
            case 4 ->
                ((F4<Object, Object, Object, Object, Object>) callback)
                        .apply(at(call, 0), at(call, 1), at(call, 2), at(call, 3));
            default ->
                ((F5<Object, Object, Object, Object, Object, Object>) callback)
                        .apply(at(call, 0), at(call, 1), at(call, 2), at(call, 3), at(call, 4));
        };
        return unwrapped == null ? result : unwrapped.unbox(result);
    }

    TypedCallback with(Object other) {
        return new TypedCallback(other, parameters, takesReceiver, returnsValue, narrow, unwrapped);
    }

    /** Each branch has a constant index, which the JIT needs to take the call's state apart. */
    private @Nullable Object at(Call<Object> call, int index) {
        if (!takesReceiver) {
            return narrow == null ? call.arg(index) : narrowed(call, index);
        }
        if (index == 0) {
            return call.self();
        }
        return narrow == null ? call.arg(index - 1) : narrowed(call, index - 1);
    }

    private @Nullable Object narrowed(Call<Object> call, int index) {
        Object argument = call.arg(index);
        if (narrow[index].isInstance(argument)) {
            return argument;
        }
        Object wrapped = ValueClass.box(narrow[index], argument);
        return wrapped != argument ? wrapped : call.arg(index, narrow[index]);
    }
}
