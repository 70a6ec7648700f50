package dev.hookweave.internal.hook;

import dev.hookweave.Call;
import dev.hookweave.internal.member.Coroutines;
import dev.hookweave.internal.member.SuspendFunction;
import dev.hookweave.internal.platform.ThreadState;
import dev.hookweave.internal.platform.Unchecked;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Brings the real outcome of one call of a {@code suspend} function to its hooks. The function is given {@link #frame}
 * in place of its caller's continuation.
 *
 * <p>It may resume that frame, on another thread, before the calling thread has come back out of the interceptors. The
 * outcome is then kept, and {@link #leave} resumes the frame again. It is never returned instead, as the caller may
 * expect a returned value class in another form than one with which it is resumed.
 */
public final class Suspension implements Function<@Nullable Object, @Nullable Object> {
    private static final Object NONE = new Object();

    /** A call in progress, as far as its suspension is concerned. */
    public interface Holder {
        /** Null if its caller has passed no continuation. */
        @Nullable
        Suspension suspension();
    }

    /** Runs at the end of a call that has suspended, under its marks. What it throws becomes the outcome. */
    public interface Waiter {
        void end(@Nullable Object result, @Nullable Throwable failure) throws Throwable;
    }

    public final Object frame;

    final Object caller;
    final SuspendedMarks marks;

    private final SuspendFunction function;
    private final Coroutines coroutines;

    // Guarded by this.
    private final List<Waiter> waiters = new ArrayList<>();
    private boolean left;
    private @Nullable Object early = NONE;
    private @Nullable Throwable overriding;
    private boolean intercepted;

    /** The index of the innermost wrapper that has come back with the function suspended. */
    private int suspendedAt = -1;

    public Suspension(SuspendFunction function, Object caller, Chain.Pending call) throws Throwable {
        this.function = function;
        this.coroutines = function.coroutines;
        this.caller = caller;
        this.marks = SuspendedMarks.of(call, caller, coroutines);
        this.frame = coroutines.frameBelow(caller, this);
    }

    /** Of a call of a {@code suspend} function whose {@code proceed} has given this; null unless an outcome is to come. */
    public static @Nullable Suspension awaitedBy(Call<?> call, @Nullable Object result) {
        Suspension suspension = of(call);
        return suspension != null && result == suspension.coroutines.suspended && suspension.isSuspendedFrom(0)
                ? suspension
                : null;
    }

    static @Nullable Suspension of(Call<?> call) {
        return ((Holder) ((Marks.Nested) call).pending()).suspension();
    }

    /** The waiters run in the order in which they came. */
    public synchronized void await(Waiter waiter) {
        waiters.add(waiter);
    }

    /** The calling thread is done with the call. There is no waiter if the call has returned or thrown. */
    public void leave() throws Throwable {
        Object outcome;
        synchronized (this) {
            left = true;
            outcome = early;
            early = NONE;
        }
        if (outcome != NONE) {
            coroutines.resume(frame, outcome);
        }
    }

    /** Makes the call fail once the function has ended, as its caller must not go on while it still runs. */
    public synchronized void failLater(Throwable failure) {
        overriding = overriding == null ? failure : Faults.suppressing(failure, overriding);
    }

    /** The frame has been resumed. */
    @Override
    public @Nullable Object apply(@Nullable Object outcome) {
        List<Waiter> waiting;
        Throwable instead;
        synchronized (this) {
            if (!left) {
                early = outcome;
                return coroutines.suspended;
            } else if (waiters.isEmpty() && intercepted) {
                return coroutines.suspended; // An interceptor has proceeded after it had answered the caller.
            }
            waiting = new ArrayList<>(waiters);
            instead = overriding;
        }
        Throwable failure = coroutines.failureOf(outcome);
        if (instead != null) {
            failure = failure == null ? instead : Faults.suppressing(instead, failure);
        }
        ThreadState thread = ThreadState.current();
        int depth = thread.depth;
        for (Waiter waiter : waiting) {
            try {
                marks.enter();
                waiter.end(failure == null ? function.asWritten(outcome) : null, failure);
            } catch (Throwable thrown) {
                failure = thrown;
            } finally {
                thread.depth = depth;
            }
        }
        marks.leave();
        if (failure != null) {
            throw Unchecked.rethrow(failure);
        }
        return outcome;
    }

    synchronized void noteInterceptor() {
        intercepted = true;
    }

    synchronized void noteSuspensionAt(int wrapper) {
        suspendedAt = Math.max(suspendedAt, wrapper);
    }

    /** Whether the function has suspended in this wrapper or further in, so that the frame is waiting for it. */
    synchronized boolean isSuspendedFrom(int wrapper) {
        return suspendedAt >= wrapper;
    }
}
