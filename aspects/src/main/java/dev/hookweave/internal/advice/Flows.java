package dev.hookweave.internal.advice;

import dev.hookweave.Call;
import dev.hookweave.internal.hook.Marks;
import dev.hookweave.internal.platform.ThreadState;
import dev.hookweave.internal.platform.Unchecked;
import dev.hookweave.internal.pointcut.Match;
import dev.hookweave.internal.pointcut.Pointcut;
import dev.hookweave.internal.pointcut.model.Residue;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What one match needs beyond a call's values: the {@code cflow} parts of its pointcut, each with the mark that stands
 * while a thread is inside it, and the methods of its {@code if()} parts.
 */
final class Flows {
    private final List<Pointcut.Flow> parts;
    private final long[] marks;
    private final BoundAdvice[] tests;

    /** @param aspect null for a pointcut that belongs to no advice */
    @SuppressWarnings("NullAway") // A test is a static method.
    Flows(Pointcut pointcut, long[] marks, List<Placement> tests, @Nullable Object aspect) {
        this.parts = pointcut.flows();
        this.marks = marks;
        this.tests = new BoundAdvice[tests.size()];
        for (int i = 0; i < this.tests.length; i++) {
            this.tests[i] = tests.get(i).prototype.copy(aspect, tests.get(i), this, null);
        }
    }

    /** Whether a call passes what its pointcut has left to be tested. */
    boolean admit(Match match, Call<?> call, @Nullable Change change) {
        return match.isCertain()
                || match.test(Change.self(call, change), Change.arguments(call, change), around(call, change));
    }

    Residue.Context around(Call<?> call, @Nullable Change change) {
        return new Residue.Context() {
            @Override
            public boolean isInFlow(int flow) {
                return parts.get(flow).binds()
                        ? FlowValues.innermost(marks[flow], limit(flow, call)) != null
                        : ThreadState.current().has(marks[flow], limit(flow, call));
            }

            @Override
            public boolean passes(int test) {
                try {
                    return Boolean.TRUE.equals(tests[test].advise(call, change, null));
                } catch (Throwable fromTheUsersMethod) {
                    throw Unchecked.<RuntimeException>rethrow(fromTheUsersMethod);
                }
            }
        };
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
