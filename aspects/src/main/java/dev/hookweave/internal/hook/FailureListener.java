package dev.hookweave.internal.hook;

/**
 * A class loader that hears what the callbacks of its classes throw. It is told on the thread of the call, which then
 * goes on as it would have.
 */
public interface FailureListener {
    /** A callback or one of its conditions has thrown this, or has returned a result that is refused with it. */
    void callbackFailed(Throwable failure);

    /** The rest of the call has thrown this into a callback, which is not to blame if it lets it pass. */
    void proceedFailed(Throwable failure);
}
