package dev.hookweave.internal.pointcut;

import dev.hookweave.internal.pointcut.model.Designator;
import dev.hookweave.internal.pointcut.model.Designator.Kind;
import dev.hookweave.internal.pointcut.model.JoinPointShadow;
import dev.hookweave.internal.pointcut.model.Language;
import dev.hookweave.internal.pointcut.model.Residue;
import dev.hookweave.internal.pointcut.model.Source;
import dev.hookweave.internal.pointcut.model.Term;
import dev.hookweave.internal.pointcut.model.Verdict;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Matches a pointcut against one shadow: AspectJ decides each designator, and this applies the operators. */
final class Evaluation {
    private final Class<?> owner;
    private final JoinPointShadow shadow;
    private final Surroundings surroundings;
    private final List<Term.InFlow> flows;
    private final TypeCheck checked;

    // These two are opened on first need.
    private Language.@Nullable Types types;
    private Language.@Nullable Execution execution;

    Evaluation(JoinPointShadow shadow, Surroundings surroundings, List<Term.InFlow> flows, TypeCheck checked) {
        this.owner = shadow.holder();
        this.shadow = shadow;
        this.surroundings = surroundings;
        this.flows = flows;
        this.checked = checked;
    }

    Verdict of(Term root) {
        try {
            Verdict verdict = verdict(root);
            boolean never = verdict.isNever()
                    || (types != null && (execution == null || Boolean.FALSE.equals(ofClass(root, execution))));
            return never ? Verdict.NEVER : verdict;
        } finally {
            if (types != null) {
                types.close();
            }
        }
    }

    static @Nullable Match asMatch(Verdict verdict) {
        return verdict.isNever() ? null : new Found(verdict.residue(), verdict.bound());
    }

    private Verdict primitive(Designator designator) {
        if (!designator.kind.canMatch(shadow.kind())) {
            return Verdict.NEVER;
        }
        Shortcut shortcut = checked.shortcutOf(designator);
        Verdict verdict =
                shortcut == null ? null : shortcut.match(owner.getName(), shadow.method(), shadow.descriptor());
        if (verdict != null) {
            return verdict;
        }
        if (types == null) {
            types = checked.open(owner.getClassLoader(), surroundings, false);
            execution = types.execution(shadow);
        }
        verdict = execution == null ? Verdict.NEVER : execution.match(designator);
        return verdict != null ? verdict : fromBelow(designator);
    }

    private Verdict verdict(Term term) {
        if (term instanceof Designator designator) {
            return primitive(designator);
        }
        if (term instanceof Term.And and) {
            Verdict left = verdict(and.left());
            return left.isNever() ? left : left.and(verdict(and.right()));
        }
        if (term instanceof Term.Or or) {
            Verdict any = Verdict.NEVER;
            for (Term alternative : or.alternatives()) {
                any = any.or(verdict(alternative));
            }
            return any;
        }
        if (term instanceof Term.Not not) {
            return new Verdict(verdict(not.negated()).residue().negate(), Map.of());
        }
        int flow = 0;
        while (flows.get(flow) != term) {
            flow++;
        }
        Map<Integer, Source> bound = new HashMap<>();
        for (int slot : Terms.slots(term)) {
            bound.put(slot, new Source.FromFlow(flow));
        }
        return new Verdict(new Residue.InFlow(flow), bound);
    }

    /** A receiver or an argument can be of a type that only a loader below the method's own knows. */
    private Verdict fromBelow(Designator designator) {
        ClassLoader below = checked.loaderOf(designator);
        boolean perCall = designator.kind == Kind.RECEIVER
                || designator.kind == Kind.RECEIVER_ANNOTATION
                || designator.kind == Kind.ARGUMENTS;
        if (!perCall || below == null || below == owner.getClassLoader() || !sees(below)) {
            return Verdict.NEVER;
        }
        try (Language.Types lower = checked.open(below, surroundings, false)) {
            Language.Execution seen = lower.execution(shadow);
            Verdict verdict = seen == null ? null : seen.match(designator);
            return verdict == null ? Verdict.NEVER : verdict;
        }
    }

    private boolean sees(ClassLoader loader) {
        try {
            return Class.forName(owner.getName(), false, loader) == owner;
        } catch (ClassNotFoundException | LinkageError e) {
            return false;
        }
    }

    /**
     * The weaver first tests the class as a whole; null means "it depends". That test is the stricter one for {@code
     * execution(* (@Service *).*(..))}: it passes over an override in a subclass that lacks the annotation.
     */
    private static @Nullable Boolean ofClass(Term term, Language.Execution execution) {
        if (term instanceof Designator designator) {
            return execution.matchClass(designator);
        }
        if (term instanceof Term.Not not) {
            Boolean negated = ofClass(not.negated(), execution);
            return negated == null ? null : !negated;
        }
        if (term instanceof Term.InFlow) {
            return null;
        }
        boolean decisive = term instanceof Term.Or;
        Boolean result = !decisive;
        for (Term operand : Terms.operands(term)) {
            Boolean part = ofClass(operand, execution);
            if (part == null) {
                result = null;
            } else if (part == decisive) {
                return decisive;
            }
        }
        return result;
    }

    private record Found(Residue residue, Map<Integer, Source> bound) implements Match {
        @Override
        public boolean isCertain() {
            return residue == Residue.Constant.TRUE;
        }

        @Override
        public boolean test(@Nullable Object self, IntFunction<@Nullable Object> argument, IntPredicate inFlow) {
            return residue.test(self, argument, inFlow);
        }
    }
}
