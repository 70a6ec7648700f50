package dev.hookweave;

/**
 * Code that runs at a call.
 *
 * <p>It runs on the calling thread, so possibly on several at once; under {@link Selection#onCompletion} it runs on the
 * thread that completes the stage, and after a Kotlin function has suspended, where that resumes. It runs again if it
 * calls the hooked method, unless that is a JDK method or the hook is {@link Selection#nonReentrant}. What it throws ends
 * the call and reaches the caller unwrapped, unless it is an observer under {@link Selection#logFailures}.
 *
 * @param <T> the type of the receiver
 */
@FunctionalInterface
public interface Callback<T> {
    /** Runs at the call. */
    void on(Call<T> call) throws Throwable;
}
