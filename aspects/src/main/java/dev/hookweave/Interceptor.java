package dev.hookweave;

import org.jspecify.annotations.Nullable;

/**
 * Code that runs around or instead of a method.
 *
 * <p>It runs on the calling thread, so possibly on several at once. If it calls the hooked method, it runs again as a
 * {@link Callback} would; use {@link Invocation#proceed} to reach the body. What it throws reaches the {@code error}
 * callbacks and then the caller, unwrapped.
 *
 * @param <T> the type of the receiver
 */
@FunctionalInterface
public interface Interceptor<T> {
    /** Returns the call's result, which must be of the method's return type. For a void method it is ignored. */
    @Nullable
    Object intercept(Invocation<T> call) throws Throwable;
}
