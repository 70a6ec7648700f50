package dev.hookweave.internal.advice;

import dev.hookweave.internal.pointcut.Match;
import dev.hookweave.internal.pointcut.model.Source;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One advice at one method or constructor: when it runs there, and with which values. */
final class Placement {
    final Advice advice;
    final Match match;
    final boolean certain;
    final StaticPart staticPart;

    /** By the index of the advice's parameter. */
    final BoundValue[] values;

    /** What the result or the exception must be an instance of, or null if it may be anything. */
    final @Nullable Class<?> outcomeType;

    final Conversions conversions;
    final BoundAdvice prototype;

    private Placement(Advice advice, Match match, Execution execution, StaticPart staticPart, OutcomeTest outcome) {
        this.advice = advice;
        this.match = match;
        this.certain = match.isCertain();
        this.staticPart = staticPart;
        this.outcomeType = outcome.type();
        this.conversions = new Conversions(advice, match, execution);
        this.prototype = advice.prototype(match.bound());
        this.values = new BoundValue[advice.method.getParameterCount()];
        for (Map.Entry<Integer, Source> bound : match.bound().entrySet()) {
            values[bound.getKey()] = BoundValue.of(bound.getValue(), bound.getKey(), execution);
        }
    }

    /** Null if the advice never runs there. */
    static @Nullable Placement of(Advice advice, Execution execution, StaticPart staticPart) {
        Match match = execution.match(advice.pointcut);
        OutcomeTest outcome = match == null ? null : OutcomeTest.of(advice, execution);
        return match == null || outcome == null ? null : new Placement(advice, match, execution, staticPart, outcome);
    }

    boolean isAround() {
        return advice.kind == AdviceKind.AROUND;
    }

    /** Whether it runs on every call, or on every return or exception. */
    boolean isUnconditional() {
        return certain && outcomeType == null;
    }
}
