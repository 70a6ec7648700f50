package dev.hookweave;

import org.jspecify.annotations.Nullable;

/**
 * A call that an interceptor may carry on: never, once, several times, or later on another thread.
 *
 * <p>Proceeding does not fire this call's hooks again, though calls that the body makes fire theirs. Whatever the body
 * throws comes out of {@code proceed} unwrapped.
 *
 * @param <T> the type of the receiver
 */
public interface Invocation<T> extends Call<T> {
    /**
     * Runs the next interceptor if there is one, else the replacement if there is one, else the body. Called from a
     * replacement, it runs the original body.
     */
    @Nullable
    Object proceed() throws Throwable;

    /**
     * Proceeds with other arguments.
     *
     * @throws HookException if their number or types do not fit the method
     */
    @Nullable
    Object proceedWith(@Nullable Object... args) throws Throwable;

    /**
     * Proceeds with one argument changed, counted from zero.
     *
     * @throws HookException if there is no such argument, or the value does not fit it
     */
    default @Nullable Object proceedWithArg(int index, @Nullable Object value) throws Throwable {
        @Nullable Object[] args = args().toArray();
        if (index < 0 || index >= args.length) {
            throw new HookException("There is no argument " + index + " among " + args.length + ". Count from 0.");
        }
        args[index] = value;
        return proceedWith(args);
    }
}
