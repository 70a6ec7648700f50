package dev.hookweave.internal.tools.cli;

/** The words on the command line have no clear meaning. */
final class UsageException extends Exception {
    private static final long serialVersionUID = 1L;

    UsageException(String message) {
        super(message);
    }
}
