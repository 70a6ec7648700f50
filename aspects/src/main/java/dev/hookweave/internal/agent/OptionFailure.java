package dev.hookweave.internal.agent;

/** A well-formed option could not be carried out. The message names it and the cause. */
final class OptionFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    OptionFailure(String message) {
        super(message, null, false, false);
    }

    static OptionFailure of(String option, Throwable failure) {
        return new OptionFailure(option + " failed: " + withPlace(failure));
    }

    static String describe(Throwable failure) {
        return failure instanceof OptionFailure
                ? String.valueOf(failure.getMessage())
                : "The agent could not start: " + withPlace(failure);
    }

    private static String withPlace(Throwable failure) {
        StackTraceElement[] trace = failure.getStackTrace();
        return failure
                + (trace.length > 0 ? " at " + trace[0] : "")
                + (failure.getCause() != null ? ", caused by " + failure.getCause() : "");
    }
}
