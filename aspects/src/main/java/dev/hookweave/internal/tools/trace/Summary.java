package dev.hookweave.internal.tools.trace;

import dev.hookweave.Call;
import dev.hookweave.Callback;
import dev.hookweave.internal.hook.Watcher;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.platform.OwnWork;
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

    /** What to register. A callback that also sees a call begin costs more, so that is only for a condition. */
    Callback<Object> callback() {
        return filter.needsTheEntry() ? new WithCondition() : this;
    }

    @Override
    public void on(Call<Object> call) {
        try (OwnWork work = OwnWork.begin()) {
            if (filter.watchesThisThread()) {
                count(call, call.elapsed().toNanos());
            }
        } catch (RuntimeException | Error e) {
            output.dropped();
        }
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

    private void count(Call<Object> call, long nanos) {
        try {
            if (filter.keeps(call, nanos) && filter.takePlace()) {
                add(call, nanos);
            }
        } catch (RuntimeException | Error e) {
            output.dropped();
        }
    }

    private void add(Call<Object> call, long nanos) {
        try {
            SummaryRow row = rowOf(TracedMember.running(call));
            row.timings.add(nanos, call.failure() != null);
            if (options.stack()) {
                try (OwnWork work = OwnWork.begin()) {
                    row.addStack(CallerStack.of(call));
                }
            }
        } finally {
            filter.fillPlace();
        }
    }

    /** It times the call itself, as {@code elapsed()} would take in the condition. */
    private final class WithCondition implements Watcher {
        @Override
        public @Nullable Object begin(Call<Object> call) {
            try {
                return filter.admits(call) ? System.nanoTime() : null;
            } catch (RuntimeException | Error e) {
                output.dropped();
                return null;
            }
        }

        @Override
        public boolean awaitsOutcome(@Nullable Object begun) {
            return true;
        }

        @Override
        public void end(@Nullable Object begun, Call<Object> call) {
            if (begun instanceof Long start) {
                count(call, System.nanoTime() - start);
            }
        }
    }
}
