package dev.hookweave.internal.hook;

import dev.hookweave.Call;
import dev.hookweave.Condition;
import dev.hookweave.internal.platform.ThreadState;
import dev.hookweave.internal.pointcut.Match;
import dev.hookweave.internal.pointcut.Pointcut;
import dev.hookweave.internal.pointcut.model.Residue;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The part of a pointcut that only a call can decide. */
record DynamicMatch(Match match, List<Pointcut.Flow> flows, Marks marks) implements Condition<Object> {
    @Override
    public boolean test(Call<Object> call) {
        Facts facts = new Facts(this, call);
        return match.test(call.self(), facts, facts);
    }

    /** A call's arguments, and the flows that it is in. */
    private record Facts(DynamicMatch residue, Call<Object> call)
            implements IntFunction<@Nullable Object>, Residue.Context {
        @Override
        public @Nullable Object apply(int index) {
            return index == Residue.CALLER ? ((AspectCall) call).caller() : call.arg(index);
        }

        @Override
        public boolean passes(int test) {
            throw new IllegalStateException("a pointcut with an if() is tested by its Marks.Tester");
        }

        @Override
        public boolean isInFlow(int flow) {
            int limit = residue.flows.get(flow).below() ? ((Marks.Nested) call).base() : Integer.MAX_VALUE;
            return ThreadState.current().has(residue.marks.flows()[flow], limit);
        }
    }
}
