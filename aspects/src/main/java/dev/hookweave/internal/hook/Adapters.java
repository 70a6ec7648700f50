package dev.hookweave.internal.hook;

import dev.hookweave.Call;
import dev.hookweave.Callback;
import dev.hookweave.Condition;
import dev.hookweave.Interceptor;
import dev.hookweave.Invocation;
import dev.hookweave.MethodDisabledException;
import dev.hookweave.Sink;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.member.ValueClass;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Turns the other things that users register into the callbacks and interceptors that the dispatcher runs. */
public final class Adapters {
    /** What a void body returns. No method that has a result accepts it. */
    public static final Object NOTHING = new Object();

    /** An action that stands for a user's callback, by which it is removed and told from its duplicates. */
    public interface Adapter {
        Object callback();

        default boolean isSameAs(Adapter other) {
            return getClass() == other.getClass() && callback() == other.callback();
        }
    }

    public record VoidBody(Callback<Object> callback) implements Interceptor<Object>, Adapter {
        @Override
        public Object intercept(Invocation<Object> call) throws Throwable {
            callback.on(call);
            return NOTHING;
        }
    }

    /** A typed {@code result} callback that takes only some of what a generic method can return. */
    public record NarrowSink(Sink<Object> callback, Class<?> type) implements Sink<Object>, Adapter {
        @Override
        public void accept(Object value) throws Throwable {
            callback.accept(value);
        }
    }

    public record Disabling(@Nullable Predicate<Object> condition, Supplier<? extends Throwable> failure)
            implements Callback<Object>, Condition<Object>, Adapter {
        /** The condition of a {@code disableWhile} decides, like a {@code when}, whether the hook runs at all. */
        @Override
        public boolean test(Call<Object> call) {
            return condition == null || condition.test(call.self());
        }

        @Override
        public void on(Call<Object> call) throws Throwable {
            Throwable thrown = failure.get();
            throw thrown != null ? thrown : Faults.nothingToThrow(call);
        }

        @Override
        public Object callback() {
            return condition != null ? condition : failure;
        }

        @Override
        public boolean isSameAs(Adapter other) {
            return other instanceof Disabling that && condition == that.condition && failure == that.failure;
        }
    }

    private record DisablingWithReason(String reason) implements Callback<Object> {
        @Override
        public void on(Call<Object> call) {
            throw new MethodDisabledException("The " + call + " is disabled: " + reason);
        }
    }

    private record ResultCallback(Sink<Object> sink) implements Callback<Object> {
        @Override
        @SuppressWarnings("NullAway") // A void method's result is null, as the selection says.
        public void on(Call<Object> call) throws Throwable {
            sink.accept(call.result());
        }
    }

    private record ErrorCallback(Sink<Object> sink) implements Callback<Object> {
        @Override
        public void on(Call<Object> call) throws Throwable {
            sink.accept(Objects.requireNonNull(call.failure()));
        }
    }

    private record CheckedSink(NarrowSink narrow, Registration hook, Declared member) implements Sink<Object> {
        @Override
        @SuppressWarnings("NullAway") // A null result is handed on.
        public void accept(Object returned) throws Throwable {
            Object value = ValueClass.box(narrow.type(), returned);
            if (value != null && !narrow.type().isInstance(value)) {
                throw Faults.wrongResultType(member, hook, narrow.type(), value);
            }
            narrow.accept(value);
        }
    }

    private Adapters() {}

    /** The action of a hook that does not wrap the body, as the one kind of thing that the call path runs. */
    @SuppressWarnings("unchecked") // The selection's type parameter has checked the receiver.
    static Callback<Object> asCallback(Registration hook, Object action, Declared member) {
        if (action instanceof NarrowSink narrow) {
            return new ResultCallback(new CheckedSink(narrow, hook, member));
        } else if (hook.step == Step.RESULT) {
            return new ResultCallback((Sink<Object>) action);
        }
        return hook.step == Step.ERROR ? new ErrorCallback((Sink<Object>) action) : (Callback<Object>) action;
    }

    @SuppressWarnings("unchecked") // The selection's type parameter has checked the receiver.
    public static Object voidBody(Callback<?> body) {
        return new VoidBody((Callback<Object>) Objects.requireNonNull(body, "body"));
    }

    public static Object disabling(String reason) {
        return new DisablingWithReason(Objects.requireNonNull(reason, "reason"));
    }

    @SuppressWarnings("unchecked") // The selection's type parameter has checked the receiver.
    public static Object disabling(@Nullable Predicate<?> condition, Supplier<? extends Throwable> failure) {
        return new Disabling((Predicate<Object>) condition, Objects.requireNonNull(failure, "failure"));
    }

    /** The condition of a {@code disableWhile}, which like a {@code when} decides whether the hook runs at all. */
    public static @Nullable Predicate<Object> conditionOf(Object action) {
        return action instanceof Disabling disabling ? disabling.condition() : null;
    }

    public static Object callbackOf(Object action) {
        return action instanceof Adapter adapter ? adapter.callback() : action;
    }

    /** The action with each of the user's callbacks in it replaced by another of the same class. */
    @SuppressWarnings("unchecked")
    public static Object map(Object action, UnaryOperator<Object> mapping) {
        if (action instanceof TypedCallback typed) {
            return typed.with(mapping.apply(typed.callback()));
        } else if (action instanceof VoidBody body) {
            return new VoidBody((Callback<Object>) mapping.apply(body.callback));
        } else if (action instanceof NarrowSink sink) {
            return new NarrowSink((Sink<Object>) mapping.apply(sink.callback), sink.type);
        } else if (action instanceof Disabling disabling) {
            return new Disabling(
                    disabling.condition == null ? null : (Predicate<Object>) mapping.apply(disabling.condition),
                    (Supplier<? extends Throwable>) mapping.apply(disabling.failure));
        }
        return mapping.apply(action);
    }

    static boolean areSame(Object one, Object other) {
        return one == other
                || (one instanceof Adapter first && other instanceof Adapter second && first.isSameAs(second));
    }
}
