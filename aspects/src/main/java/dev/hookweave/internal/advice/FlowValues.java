package dev.hookweave.internal.advice;

import dev.hookweave.Call;
import dev.hookweave.internal.hook.Marks;
import dev.hookweave.internal.hook.PerMember;
import dev.hookweave.internal.hook.Watcher;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.pointcut.Match;
import dev.hookweave.internal.pointcut.Pointcut;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An {@code always} hook that keeps what the entry of a {@code cflow} binds, for as long as that call runs. */
public final class FlowValues implements PerMember, Marks.Supporting {
    /** One running entry. The base is the number of marks that stood when it began. */
    record Entry(
            long mark,
            int base,
            Map<Integer, @Nullable Object> values,
            @Nullable Entry outer) {}

    static final ThreadLocal<@Nullable Entry> INNERMOST = new ThreadLocal<>();

    private final Pointcut entry;
    private final long mark;
    private final long[] innerMarks;

    /** The inner marks are those of the flows that the entry itself names. */
    public FlowValues(Pointcut entry, long mark, long[] innerMarks) {
        this.entry = entry;
        this.mark = mark;
        this.innerMarks = innerMarks;
    }

    /** The values of the innermost entry that began below the limit, or null if this thread is inside none. */
    static @Nullable Map<Integer, @Nullable Object> innermost(long mark, int limit) {
        Entry found = INNERMOST.get();
        while (found != null && (found.mark != mark || found.base >= limit)) {
            found = found.outer;
        }
        return found == null ? null : found.values;
    }

    @Override
    public @Nullable Object actionFor(Declared member) {
        for (Execution execution : Execution.at(member)) {
            Match match = execution.match(entry);
            if (match != null) {
                return keeping(execution, match);
            }
        }
        return null;
    }

    private Watcher keeping(Execution execution, Match match) {
        Flows flows = new Flows(entry, innerMarks, Placement.testsOf(match, execution.member(), null), null);
        Map<Integer, BoundValue> sources = new HashMap<>();
        match.bound().forEach((slot, source) -> sources.put(slot, BoundValue.of(source, execution)));
        return new Watcher() {
            @Override
            public @Nullable Object begin(Call<Object> call) {
                Entry outer = INNERMOST.get();
                if (flows.admit(match, call, null)) {
                    Map<Integer, @Nullable Object> values = new HashMap<>();
                    sources.forEach((slot, source) -> values.put(slot, source.get(call, null, flows)));
                    INNERMOST.set(new Entry(mark, ((Marks.Nested) call).base(), values, outer));
                }
                return outer;
            }

            @Override
            public void end(@Nullable Object outer, Call<Object> call) {
                INNERMOST.set((Entry) outer);
            }
        };
    }
}
