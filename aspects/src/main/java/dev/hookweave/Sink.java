package dev.hookweave;

import org.jspecify.annotations.Nullable;

/**
 * Receives a call's result or exception.
 *
 * <p>It runs on the same thread as a {@link Callback} would, and follows the same rule on re-entry. What it throws
 * reaches the caller unwrapped, unless it is under {@link Selection#logFailures}.
 *
 * @param <V> the type of the value
 */
@FunctionalInterface
public interface Sink<V extends @Nullable Object> {
    /** Takes the value. */
    void accept(V value) throws Throwable;
}
