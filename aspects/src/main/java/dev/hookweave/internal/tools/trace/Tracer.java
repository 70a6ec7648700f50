package dev.hookweave.internal.tools.trace;

import dev.hookweave.Call;
import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import dev.hookweave.internal.hook.Watcher;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * The callback that writes each call as it ends. Nothing is held back, so the calls inside a loop that never returns
 * still show. Nothing that goes wrong in here, such as an overflow of a nearly full stack, reaches the program.
 */
public final class Tracer implements Watcher {
    /** Set while a thread works for any tracer, so that no trace shows the {@code toString} calls of a trace. */
    private static final ThreadLocal<@Nullable Boolean> BUSY = new ThreadLocal<>();

    private static final Object UNTRACED = new Object();

    @SuppressWarnings("ThreadLocalUsage") // Each trace has its own tree, and a value is cleared when its call ends.
    private final ThreadLocal<@Nullable TracedCall> innermost = new ThreadLocal<>();

    private final TraceFormat format;
    private final long leastNanos;
    private final long limit;
    private final TraceOutput output;

    // A call takes a place before it writes, so that racing threads write exactly the limit.
    private final AtomicLong placesTaken = new AtomicLong();
    private final AtomicLong written = new AtomicLong();

    private volatile boolean started;

    /** Writes at most {@code limit} calls, of those that take {@code leastNanos} or longer. */
    public Tracer(TraceFormat format, long leastNanos, long limit, TraceOutput output) {
        this.format = format;
        this.leastNanos = leastNanos;
        this.limit = limit;
        this.output = output;
        // A class whose first use comes on a nearly full stack can fail to initialise, and then fails for good.
        format.value(new Object[] {"\0", 0.5});
    }

    /** Keeps the current thread's calls out of every trace. A thread that carries lines would feed on its own work. */
    public static void ignoreThisThread() {
        BUSY.set(true);
    }

    /** Hooks what the pointcut matches, also in the classes of the JDK that it names. */
    public Hook follow(String pointcut) {
        return Hooks.matching(pointcut).includingJdk().always(this);
    }

    /** Calls show from now on. While classes were still being woven, their trees would have had holes. */
    public void start() {
        started = true;
    }

    public boolean hasReachedLimit() {
        return written.get() >= limit;
    }

    @Override
    public Object begin(Call<Object> call) {
        if (!started || BUSY.get() != null) {
            return UNTRACED;
        }
        try {
            BUSY.set(true);
            TracedCall traced = new TracedCall(call, innermost.get());
            if (leastNanos == 0 && output.hasRoom()) {
                traced.arguments(format); // Before the method can change them.
            }
            innermost.set(traced);
            traced.startNanos = System.nanoTime();
            return traced;
        } catch (VirtualMachineError e) {
            output.dropped();
            return UNTRACED;
        } finally {
            BUSY.set(null);
        }
    }

    @Override
    public void end(@Nullable Object begun, Call<Object> call) {
        if (!(begun instanceof TracedCall traced)) {
            return;
        }
        long nanos = System.nanoTime() - traced.startNanos;
        try {
            BUSY.set(true);
            innermost.set(traced.outer);
            if (nanos < leastNanos) {
                return;
            }
            if (!output.hasRoom()) {
                output.dropped();
            } else if (placesTaken.getAndIncrement() < limit) {
                write(traced, call, nanos);
            }
        } catch (VirtualMachineError e) {
            output.dropped();
        } finally {
            BUSY.set(null);
        }
    }

    private void write(TracedCall traced, Call<Object> call, long nanos) {
        try {
            if (format == TraceFormat.TREE) {
                openOuterCalls(traced);
            }
            output.write(format.ended(traced, call, nanos));
        } finally {
            written.incrementAndGet();
        }
    }

    private void openOuterCalls(TracedCall traced) {
        Deque<TracedCall> unopened = new ArrayDeque<>();
        for (TracedCall outer = traced.outer; outer != null && !outer.opened; outer = outer.outer) {
            unopened.push(outer);
        }
        for (TracedCall outer : unopened) {
            outer.opened = true;
            output.write(TraceFormat.opening(outer));
        }
    }
}
