package dev.hookweave.internal.advice;

import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.pointcut.Match;
import dev.hookweave.internal.pointcut.model.Residue;
import dev.hookweave.internal.pointcut.model.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One advice at one method or constructor: when it runs there, and with which values. */
final class Placement {
    final Advice advice;
    final Match match;
    final boolean certain;
    final boolean suspends;
    final StaticPart staticPart;

    /** By the index of the advice's parameter. */
    final BoundValue[] values;

    /** What the result or the exception must be an instance of, or null if it may be anything. */
    final @Nullable Class<?> outcomeType;

    final Conversions conversions;
    final BoundAdvice prototype;

    /** The methods of the match's {@code if()} parts. */
    final List<Placement> tests;

    private Placement(Advice advice, Match match, Execution execution, StaticPart staticPart, OutcomeTest outcome) {
        this.advice = advice;
        this.match = match;
        this.tests = testsOf(match, execution.member(), staticPart);
        this.certain = match.isCertain();
        this.suspends = execution.member().suspends();
        this.staticPart = staticPart;
        this.outcomeType = outcome.type();
        this.conversions = new Conversions(advice, match, execution);
        this.prototype = advice.prototype(match.bound());
        this.values = new BoundValue[advice.method.getParameterCount()];
        for (Map.Entry<Integer, Source> bound : match.bound().entrySet()) {
            values[bound.getKey()] = BoundValue.of(bound.getValue(), execution);
        }
    }

    /** Null if the advice never runs there. */
    static @Nullable Placement of(Advice advice, Execution execution, StaticPart staticPart) {
        Match match = execution.match(advice.pointcut);
        OutcomeTest outcome = match == null ? null : OutcomeTest.of(advice, execution);
        return match == null || outcome == null
                ? null
                : new Placement(advice, ownValues(match, advice), execution, staticPart, outcome);
    }

    /** @param staticPart the one that the advice sees, or null if the pointcut belongs to none */
    static List<Placement> testsOf(Match match, Declared member, @Nullable StaticPart staticPart) {
        List<Placement> tests = new ArrayList<>();
        for (Match.Test test : match.tests()) {
            Execution execution = new Execution(member, test.shadow());
            Advice method = IfTests.of(test.term());
            Match values = new Match(Residue.Constant.TRUE, test.values(), List.of());
            StaticPart part = staticPart != null ? staticPart : new StaticPart(execution, method.reading);
            tests.add(new Placement(method, values, execution, part, new OutcomeTest(null)));
        }
        return tests;
    }

    /** Without the values that only an {@code if()} takes. */
    private static Match ownValues(Match match, Advice advice) {
        Map<Integer, Source> own = new TreeMap<>(match.bound());
        own.keySet().removeIf(slot -> slot >= advice.method.getParameterCount());
        return new Match(match.residue(), own, match.tests());
    }

    boolean isAround() {
        return advice.kind == AdviceKind.AROUND;
    }

    /** Whether it runs on every call, or on every return or exception. */
    boolean isUnconditional() {
        return certain && outcomeType == null;
    }
}
