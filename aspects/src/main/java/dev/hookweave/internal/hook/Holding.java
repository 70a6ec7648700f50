package dev.hookweave.internal.hook;

/**
 * A callback that keeps threads waiting. It is told when its hook is closed, and when its owner closes, even if {@code
 * times} has used the hook up by then.
 */
public interface Holding {
    /** Lets every thread go, now and later. It may run under the registry's lock, so it takes none. */
    void letGo();
}
