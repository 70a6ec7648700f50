package dev.hookweave.junit;

import dev.hookweave.HookException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;

/** What the waits for a call have in common. They run on real time, as a {@link TestClock} reaches no class here. */
final class Waits {
    private static final int MOST_LISTED = 50;

    private Waits() {}

    static long nanos(Duration timeout) {
        if (Objects.requireNonNull(timeout, "timeout").isNegative()) {
            throw new HookException("The timeout " + timeout + " is negative. Give zero to look without waiting.");
        }
        return TimeUnit.NANOSECONDS.convert(timeout);
    }

    static AssertionError timedOut(String awaited, Duration timeout, List<?> seen) {
        return failure("Waited " + TimeUnit.MILLISECONDS.convert(timeout) + " ms in vain for " + awaited + ".", seen);
    }

    /** The thread stays interrupted. */
    static AssertionError interrupted(String awaited, List<?> seen) {
        Thread.currentThread().interrupt();
        return failure("Interrupted while waiting for " + awaited + ".", seen);
    }

    static AssertionError failure(String fact, List<?> seen) {
        StringBuilder text = new StringBuilder(fact).append(seen.isEmpty() ? " No call was seen." : " Seen so far:");
        seen.stream().limit(MOST_LISTED).forEach(call -> text.append("\n  ").append(call));
        if (seen.size() > MOST_LISTED) {
            text.append("\n  and ").append(seen.size() - MOST_LISTED).append(" more");
        }
        return new AssertionError(text.toString());
    }
}
