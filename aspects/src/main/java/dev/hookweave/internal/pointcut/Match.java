package dev.hookweave.internal.pointcut;

import dev.hookweave.internal.pointcut.model.JoinPointShadow;
import dev.hookweave.internal.pointcut.model.Residue;
import dev.hookweave.internal.pointcut.model.Source;
import dev.hookweave.internal.pointcut.model.Term;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * How a pointcut matches one join point.
 *
 * @param bound where the value for each bound parameter of an advice comes from, by the parameter's index
 * @param tests the conditions that the residue names
 */
public record Match(Residue residue, Map<Integer, Source> bound, List<Test> tests) {
    /** An {@code if()} at one shadow, and where the values come from that its method takes, by the parameter's index. */
    public record Test(Term.Tested term, JoinPointShadow shadow, Map<Integer, Source> values) {}

    /** Whether every call matches. */
    public boolean isCertain() {
        return residue == Residue.Constant.TRUE;
    }

    /** Whether one call matches. */
    public boolean test(@Nullable Object self, IntFunction<@Nullable Object> argument, Residue.Context context) {
        return residue.test(self, argument, context);
    }
}
