package dev.hookweave;

/**
 * A method was called while {@link Selection#disable(String)} stood on it.
 *
 * <p>It is thrown on the calling thread, for self-calls and calls from callbacks too, before any callback runs. No
 * {@code error} callback of that call sees it.
 */
public class MethodDisabledException extends UnsupportedOperationException {
    private static final long serialVersionUID = 1L;

    /** Makes one with this message. */
    public MethodDisabledException(String message) {
        super(message);
    }
}
