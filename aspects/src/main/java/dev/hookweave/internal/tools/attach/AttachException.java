package dev.hookweave.internal.tools.attach;

/** An attach was refused or has failed. The message is one line for the user. */
public final class AttachException extends Exception {
    private static final long serialVersionUID = 1L;

    public AttachException(String message) {
        super(message);
    }
}
