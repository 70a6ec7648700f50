package dev.hookweave;

import org.jspecify.annotations.Nullable;

/**
 * A hook was refused, or was used wrongly. The message gives the fact, the cause and the remedy.
 *
 * <p>A refusal is thrown on the registering thread, inside a callback too, and leaves all hooks as they were. A wrong
 * result or argument is thrown on the calling thread, out of the hooked method.
 */
public class HookException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Makes one with this message. */
    public HookException(String message) {
        super(message);
    }

    /** Makes one with this message and cause. */
    public HookException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
