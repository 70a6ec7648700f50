package dev.hookweave.internal.pointcut;

import dev.hookweave.internal.pointcut.model.Designator;
import dev.hookweave.internal.pointcut.model.JoinPointKind;
import dev.hookweave.internal.pointcut.model.Term;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * Which kinds of join point a pointcut is about. One that has only {@code execution} and the designators that fit every
 * kind means executions. With any other, it means all that it does to AspectJ's weaver.
 */
final class KindsOfTerm {
    private KindsOfTerm() {}

    /** For each kind that any of the pointcuts is about, a term that matches where one of those does. */
    static Map<JoinPointKind, Term> of(List<Term> pointcuts) {
        Map<JoinPointKind, Term> terms = new EnumMap<>(JoinPointKind.class);
        for (JoinPointKind kind : JoinPointKind.values()) {
            List<Term> about = new ArrayList<>();
            for (Term pointcut : pointcuts) {
                boolean meant = kind == JoinPointKind.LAMBDA_EXECUTION
                        ? namesLambdas(pointcut, true)
                        : kind.isExecution() || goesBeyondExecutions(pointcut);
                if (meant && canMatch(pointcut, kind, true)) {
                    about.add(pointcut);
                }
            }
            if (!about.isEmpty()) {
                terms.put(kind, about.size() == 1 ? about.get(0) : new Term.Or(about));
            }
        }
        return terms;
    }

    private static boolean canMatch(Term term, JoinPointKind kind, boolean positive) {
        if (term instanceof Designator designator) {
            return !positive || designator.kind.canMatch(kind);
        } else if (term instanceof Term.Not not) {
            return canMatch(not.negated(), kind, !positive);
        }
        boolean needsAll =
                !(term instanceof Term.And || term instanceof Term.Or) || (term instanceof Term.And) == positive;
        for (Term operand : Terms.operands(term)) {
            if (canMatch(operand, kind, positive) != needsAll) {
                return !needsAll;
            }
        }
        return needsAll;
    }

    private static boolean goesBeyondExecutions(Term term) {
        boolean does = term instanceof Designator designator && designator.kind.goesBeyondExecutions();
        for (Term operand : Terms.operands(term)) {
            does = does || goesBeyondExecutions(operand);
        }
        return does;
    }

    private static boolean namesLambdas(Term term, boolean positive) {
        boolean does = positive
                && term instanceof Designator designator
                && designator.kind == Designator.Kind.METHOD
                && designator.hints.method().contains(JoinPointKind.LAMBDA);
        for (Term operand : Terms.operands(term)) {
            does = does || namesLambdas(operand, positive != term instanceof Term.Not);
        }
        return does;
    }
}
