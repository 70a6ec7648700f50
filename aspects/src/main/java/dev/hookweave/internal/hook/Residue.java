package dev.hookweave.internal.hook;

import dev.hookweave.Call;
import dev.hookweave.Condition;
import dev.hookweave.internal.link.ThreadState;
import dev.hookweave.internal.pointcut.Match;
import dev.hookweave.internal.pointcut.Pointcut;
import java.util.List;

/** The part of a pointcut that only a call can decide. */
record Residue(Match match, List<Pointcut.Flow> flows, Marks marks) implements Condition<Object> {
    @Override
    public boolean test(Call<Object> call) {
        int base = ((Marks.Nested) call).base();
        return match.test(
                call.self(),
                call::arg,
                flow -> ThreadState.current()
                        .has(marks.flows()[flow], flows.get(flow).below() ? base : Integer.MAX_VALUE));
    }
}
