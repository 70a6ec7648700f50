package dev.hookweave;

/**
 * The handle of one registration. Dropping it does not remove the hook, and keeping it keeps the callbacks.
 *
 * <p>Any thread may use it, also from inside the hook's own callback. Its methods throw nothing.
 */
public interface Hook extends AutoCloseable {
    /** Removes the hook for every call that begins from now on. Closing it again does nothing. */
    @Override
    void close();

    /** Whether any of its callbacks is still registered. */
    boolean isActive();
}
