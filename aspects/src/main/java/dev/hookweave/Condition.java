package dev.hookweave;

/**
 * Decides whether a hook applies to a call.
 *
 * <p>It runs just before the hook would, on the same thread. If it calls the hooked method, it runs again as a {@link
 * Callback} would. What it throws is treated as thrown by the hook.
 *
 * @param <T> the type of the receiver
 */
@FunctionalInterface
public interface Condition<T> {
    /** Whether the hook runs for this call. */
    boolean test(Call<T> call) throws Throwable;
}
