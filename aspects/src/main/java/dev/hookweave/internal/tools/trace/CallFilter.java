package dev.hookweave.internal.tools.trace;

import dev.hookweave.Call;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Decides which of the matched calls a trace keeps, and counts them up to its limit. */
final class CallFilter {
    /** Set on the threads that work for a trace. */
    private static final ThreadLocal<@Nullable Boolean> IGNORED = new ThreadLocal<>();

    private final TraceOptions options;
    private final @Nullable TraceCondition atEntry;
    private final @Nullable TraceCondition atExit;

    // A call takes a place before it is written, so that racing threads write exactly the limit.
    private final AtomicLong placesTaken = new AtomicLong();
    private final AtomicLong placesFilled = new AtomicLong();

    volatile boolean started;

    CallFilter(TraceOptions options, @Nullable TraceCondition when) {
        this.options = options;
        this.atEntry = when != null && !when.needsOutcome ? when : null;
        this.atExit = when != null && when.needsOutcome ? when : null;
    }

    static void ignoreThisThread(boolean ignored) {
        IGNORED.set(ignored ? Boolean.TRUE : null);
    }

    boolean watchesThisThread() {
        return started && IGNORED.get() == null;
    }

    /** Asked as a call begins. */
    boolean admits(Call<Object> call) {
        return watchesThisThread() && (atEntry == null || atEntry.holds(call));
    }

    /** Asked as an admitted call ends. */
    boolean keeps(Call<Object> call, long nanos) {
        return started
                && nanos >= options.leastNanos()
                && (!options.onlyFailures() || call.failure() != null)
                && (atExit == null || atExit.holds(call));
    }

    boolean needsTheEntry() {
        return atEntry != null;
    }

    /** If not, the values of a call are worth reading only once it has been kept. */
    boolean keepsAllThatItAdmits() {
        return options.leastNanos() == 0 && keepsOuterCalls();
    }

    /** Whether an admitted call is sure to be kept if one inside it is. */
    boolean keepsOuterCalls() {
        return !options.onlyFailures() && atExit == null;
    }

    /** If this says yes, {@link #fillPlace} must follow. */
    boolean takePlace() {
        return options.limit() == TraceOptions.NO_LIMIT || placesTaken.getAndIncrement() < options.limit();
    }

    void fillPlace() {
        if (options.limit() != TraceOptions.NO_LIMIT) {
            placesFilled.incrementAndGet();
        }
    }

    boolean hasReachedLimit() {
        return placesFilled.get() >= options.limit();
    }
}
