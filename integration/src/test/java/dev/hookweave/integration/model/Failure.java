package dev.hookweave.integration.model;

import java.util.Arrays;
import java.util.concurrent.CompletionStage;

/** What bodies and callbacks throw. It has no stack trace, as hot loops throw it. */
@SuppressWarnings("serial")
final class Failure extends RuntimeException {
    Failure(Object thrower) {
        super("failure of " + thrower, null, true, false);
    }

    /** A result or an exception as the trace shows it. */
    static String show(Object outcome) {
        if (outcome instanceof Failure failure) {
            return failure.getMessage()
                    + Arrays.stream(failure.getSuppressed()).map(Failure::show).toList();
        }
        return outcome instanceof CompletionStage ? "a stage" : String.valueOf(outcome);
    }
}
