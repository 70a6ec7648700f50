package dev.hookweave;

/**
 * Code that runs at a call.
 *
 * <p>It runs on the calling thread, so possibly on several at once, and again if it calls a hooked method. What it throws
 * ends the call and reaches the caller unwrapped, unless it is an observer under {@link Selection#logFailures}.
 *
 * @param <T> the type of the receiver
 */
@FunctionalInterface
public interface Callback<T> {
    /** Runs at the call. */
    void on(Call<T> call) throws Throwable;
}
