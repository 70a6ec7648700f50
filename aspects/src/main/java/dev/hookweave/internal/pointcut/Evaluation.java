package dev.hookweave.internal.pointcut;

import dev.hookweave.internal.pointcut.model.Designator;
import dev.hookweave.internal.pointcut.model.Designator.Kind;
import dev.hookweave.internal.pointcut.model.JoinPointKind;
import dev.hookweave.internal.pointcut.model.JoinPointShadow;
import dev.hookweave.internal.pointcut.model.Language;
import dev.hookweave.internal.pointcut.model.Residue;
import dev.hookweave.internal.pointcut.model.Source;
import dev.hookweave.internal.pointcut.model.Term;
import dev.hookweave.internal.pointcut.model.Verdict;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Matches a pointcut against one shadow: AspectJ decides each designator, and this applies the operators. */
final class Evaluation {
    private final Class<?> owner;
    private final JoinPointShadow shadow;
    private final Surroundings surroundings;
    private final List<Term.InFlow> flows;
    private final TypeCheck checked;
    private final List<Match.Test> tests;

    // These two are opened on first need.
    private Language.@Nullable Types types;
    private Language.@Nullable Execution execution;

    /** It adds each {@code if()} that it meets to the tests. */
    Evaluation(
            JoinPointShadow shadow,
            Surroundings surroundings,
            List<Term.InFlow> flows,
            TypeCheck checked,
            List<Match.Test> tests) {
        this.tests = tests;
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
        if (term instanceof Term.Tested test && isExecutionOf(test.method())) {
            return Verdict.NEVER; // To ask it about itself would never end.
        }
        if (term instanceof Term.If || term instanceof Term.Tested) {
            return new Verdict(new Residue.Passes(term instanceof Term.Tested test ? indexOf(test) : -1), Map.of());
        }
        int flow = 0;
        while (flows.get(flow) != term) {
            flow++;
        }
        Map<Integer, Source> bound = new HashMap<>();
        for (int slot : Terms.slots(term)) {
            bound.put(slot, new Source.FromFlow(flow, slot));
        }
        return new Verdict(new Residue.InFlow(flow), bound);
    }

    private boolean isExecutionOf(Method method) {
        return shadow.kind() == JoinPointKind.METHOD_EXECUTION
                && owner == method.getDeclaringClass()
                && shadow.method().equals(method.getName());
    }

    @SuppressWarnings("ReferenceEquality") // Two conditions that read alike may take different values.
    private int indexOf(Term.Tested test) {
        for (int i = 0; i < tests.size(); i++) {
            if (tests.get(i).term() == test && tests.get(i).shadow() == shadow) {
                return i;
            }
        }
        Map<Integer, Source> bound = verdict(test.binder()).bound();
        Map<Integer, Source> values = new HashMap<>();
        for (int i = 0; i < test.slots().size(); i++) {
            Source source = bound.get(test.slots().get(i));
            if (source != null) {
                values.put(i, source);
            }
        }
        tests.add(new Match.Test(test, shadow, values));
        return tests.size() - 1;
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
        if (term instanceof Term.InFlow || term instanceof Term.Tested) {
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
}
