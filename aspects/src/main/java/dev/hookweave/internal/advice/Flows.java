package dev.hookweave.internal.advice;

import dev.hookweave.Call;
import dev.hookweave.internal.hook.Marks;
import dev.hookweave.internal.platform.ThreadState;
import dev.hookweave.internal.pointcut.Match;
import dev.hookweave.internal.pointcut.Pointcut;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The {@code cflow} parts of one pointcut, each with the mark that stands while a thread is inside it. */
final class Flows {
    private final List<Pointcut.Flow> parts;
    private final long[] marks;

    Flows(Pointcut pointcut, long[] marks) {
        this.parts = pointcut.flows();
        this.marks = marks;
    }

    /** Whether a call passes what its pointcut has left to be tested. */
    boolean admit(Match match, Call<?> call, @Nullable Change change) {
        return match.isCertain() || match.test(Change.self(call, change), Change.arguments(call, change), around(call));
    }

    /** Tells by its index whether a flow is entered where this call runs. */
    IntPredicate around(Call<?> call) {
        return flow -> parts.get(flow).binds()
                ? FlowValues.innermost(marks[flow], limit(flow, call)) != null
                : ThreadState.current().has(marks[flow], limit(flow, call));
    }

    /** What the innermost entry of a flow has bound to a parameter of the advice. */
    @Nullable
    Object bound(int flow, int slot, Call<?> call) {
        Map<Integer, @Nullable Object> values = FlowValues.innermost(marks[flow], limit(flow, call));
        return values == null ? null : values.get(slot);
    }

    /** A {@code cflowbelow} does not count the call's own marks. */
    private int limit(int flow, Call<?> call) {
        return parts.get(flow).below() ? ((Marks.Nested) call).base() : Integer.MAX_VALUE;
    }
}
