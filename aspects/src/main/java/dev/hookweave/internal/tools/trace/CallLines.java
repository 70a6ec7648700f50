package dev.hookweave.internal.tools.trace;

import dev.hookweave.Call;
import dev.hookweave.internal.hook.Watcher;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.platform.OwnWork;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * The callback that writes each call as it ends. Nothing is held back, so the calls inside a loop that never returns
 * still show. Nothing that goes wrong in here, such as an overflow of a nearly full stack, reaches the program.
 */
final class CallLines implements Watcher {
    /** A call that is running, linked to the traced call that it runs inside. */
    private static final class Running {
        final TracedCall traced;
        final @Nullable Running outer;
        long startNanos;

        /** Whether the line that opens it has been written. */
        boolean opened;

        /** Whether it has suspended, and so may end on any thread, inside any other call. */
        boolean suspended;

        Running(TracedCall traced, @Nullable Running outer) {
            this.traced = traced;
            this.outer = outer;
        }
    }

    @SuppressWarnings("ThreadLocalUsage") // Each trace has its own tree, and a value is cleared when its call ends.
    private final ThreadLocal<@Nullable Running> innermost = new ThreadLocal<>();

    private final TraceOptions options;
    private final CallFilter filter;
    private final TraceOutput output;

    CallLines(TraceOptions options, CallFilter filter, TraceOutput output) {
        this.options = options;
        this.filter = filter;
        this.output = output;
    }

    @Override
    public @Nullable Object begin(Call<Object> call) {
        try {
            return filter.admits(call) ? enter(call) : null;
        } catch (RuntimeException | Error e) {
            output.dropped();
            return null;
        }
    }

    private Running enter(Call<Object> call) {
        try (OwnWork work = OwnWork.begin()) {
            Running outer = innermost.get();
            Declared member = TracedMember.running(call);
            int depth = outer == null ? 0 : outer.traced.depth + 1;
            TracedCall traced = new TracedCall(call, member, depth, MemberSecrets.of(member, call), false, options);
            if (filter.keepsAllThatItAdmits() && output.hasRoom()) {
                traced.arguments(); // Before the method can change them.
            }
            Running running = new Running(traced, outer);
            innermost.set(running);
            running.startNanos = System.nanoTime();
            return running;
        }
    }

    @Override
    public boolean awaitsOutcome(@Nullable Object begun, Call<Object> call) {
        if (begun instanceof Running running) {
            running.suspended = true;
            innermost.set(running.outer);
            if (options.stack()) {
                running.traced.stack = CallerStack.ofSuspending(call);
            }
        }
        return begun != null;
    }

    @Override
    public void end(@Nullable Object begun, Call<Object> call) {
        if (!(begun instanceof Running running)) {
            return;
        }
        long nanos = System.nanoTime() - running.startNanos;
        try {
            if (!running.suspended) {
                innermost.set(running.outer);
            }
            if (filter.keeps(call, nanos)) {
                running.traced.end(call, nanos);
                report(running, call);
            }
        } catch (RuntimeException | Error e) {
            output.dropped();
        }
    }

    private void report(Running running, Call<Object> call) {
        try (OwnWork work = OwnWork.begin()) {
            if (!output.hasRoom()) {
                output.dropped();
            } else if (filter.takePlace()) {
                write(running, call);
            }
        }
    }

    private void write(Running running, Call<Object> call) {
        try {
            if (options.format() == TraceFormat.TREE && filter.keepsOuterCalls()) {
                openOuterCalls(running);
            }
            if (options.stack() && !running.suspended) {
                running.traced.stack = CallerStack.of(call);
            }
            output.write(options.format().ended(running.traced, null));
        } finally {
            filter.fillPlace();
        }
    }

    private void openOuterCalls(Running running) {
        Deque<Running> unopened = new ArrayDeque<>();
        for (Running outer = running.outer; outer != null && !outer.opened; outer = outer.outer) {
            unopened.push(outer);
        }
        for (Running outer : unopened) {
            outer.opened = true;
            output.write(TraceFormat.opening(outer.traced));
        }
    }
}
