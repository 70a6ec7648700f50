package dev.hookweave;

/**
 * Decides whether a hook applies to a call.
 *
 * <p>It runs on the calling thread just before the hook would, and again if it calls the hooked method. What it throws
 * is treated as thrown by the hook.
 *
 * @param <T> the type of the receiver
 */
@FunctionalInterface
public interface Condition<T> {
    /** Whether the hook runs for this call. */
    boolean test(Call<T> call) throws Throwable;
}
