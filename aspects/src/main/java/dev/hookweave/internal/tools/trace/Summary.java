package dev.hookweave.internal.tools.trace;

import dev.hookweave.Call;
import dev.hookweave.Callback;
import dev.hookweave.internal.hook.AspectCall;
import dev.hookweave.internal.hook.Watcher;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.platform.OwnWork;
import dev.hookweave.internal.registry.sites.Site;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The callback of {@code --summary}: it counts each call in the row of its method, and keeps nothing else of it. */
final class Summary implements Callback<Object> {
    private final Map<Declared, SummaryRow> rows = new ConcurrentHashMap<>();
    private final TraceOptions options;
    private final CallFilter filter;
    private final TraceOutput output;

    Summary(TraceOptions options, CallFilter filter, TraceOutput output) {
        this.options = options;
        this.filter = filter;
        this.output = output;
    }

    /** What to register. A callback that also sees a call begin costs more, so that is only for what needs it. */
    Callback<Object> callback() {
        return filter.needsTheEntry() || options.stack() ? new FromEntry() : this;
    }

    @Override
    public void on(Call<Object> call) {
        count(call, ((AspectCall) call).elapsedNanos(), null);
    }

    void add(CallTree tree) {
        for (Branch branch : tree.branches(true)) {
            if (branch.longest != null) {
                SummaryRow row = rowOf(branch.member);
                row.timings.addAll(Objects.requireNonNull(branch.timings));
                if (!branch.longest.stack.isEmpty()) {
                    row.addStack(branch.longest.stack);
                }
            }
        }
    }

    private SummaryRow rowOf(Declared member) {
        SummaryRow row = rows.get(member);
        if (row == null) {
            SummaryRow fresh = new SummaryRow(member);
            row = rows.putIfAbsent(member, fresh);
            return row == null ? fresh : row;
        }
        return row;
    }

    void write() {
        SummaryTable.write(rows.values(), options.format(), output);
    }

    /** Marking it as own work would take longer than all the rest, so that is done only where it can matter. */
    private void count(Call<Object> call, long nanos, @Nullable List<String> earlierStack) {
        try (OwnWork work = Site.anyInJdk ? OwnWork.begin() : null) {
            if (filter.watchesThisThread() && filter.keeps(call, nanos)) {
                add(
                        TracedMember.running(call),
                        nanos,
                        call.failure() != null,
                        options.stack() && earlierStack == null ? CallerStack.of(call) : earlierStack);
            }
        } catch (RuntimeException | Error e) {
            output.dropped();
        }
    }

    private void add(Declared member, long nanos, boolean failed, @Nullable List<String> stack) {
        if (filter.takePlace()) {
            try {
                SummaryRow row = rowOf(member);
                row.timings.add(nanos, failed);
                if (stack != null) {
                    row.addStack(stack);
                }
            } finally {
                filter.fillPlace();
            }
        }
    }

    private static final class Running {
        final long startNanos = System.nanoTime();

        /** Set if the call has suspended. */
        @Nullable
        List<String> stack;
    }

    /** It times the call itself, as {@code elapsed()} would take in a condition. */
    private final class FromEntry implements Watcher {
        @Override
        public @Nullable Object begin(Call<Object> call) {
            try {
                return filter.admits(call) ? new Running() : null;
            } catch (RuntimeException | Error e) {
                output.dropped();
                return null;
            }
        }

        @Override
        public boolean awaitsOutcome(@Nullable Object begun, Call<Object> call) {
            if (options.stack() && begun instanceof Running running) {
                running.stack = CallerStack.ofSuspending(call);
            }
            return true;
        }

        @Override
        public void end(@Nullable Object begun, Call<Object> call) {
            if (begun instanceof Running running) {
                count(call, System.nanoTime() - running.startNanos, running.stack);
            }
        }
    }
}
