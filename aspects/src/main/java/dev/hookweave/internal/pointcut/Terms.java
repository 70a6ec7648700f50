package dev.hookweave.internal.pointcut;

import dev.hookweave.internal.pointcut.model.Designator;
import dev.hookweave.internal.pointcut.model.NameScope;
import dev.hookweave.internal.pointcut.model.Term;
import dev.hookweave.internal.pointcut.model.Wildcards;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Walks over terms. */
final class Terms {
    private Terms() {}

    /** The operands of {@code &&}, {@code ||} or {@code !}. */
    static List<Term> operands(Term term) {
        if (term instanceof Term.And and) {
            return List.of(and.left(), and.right());
        }
        return term instanceof Term.Or or
                ? or.alternatives()
                : term instanceof Term.Not not ? List.of(not.negated()) : List.of();
    }

    /** The operands, or the entry of a flow. */
    static List<Term> parts(Term term) {
        return term instanceof Term.InFlow flow ? List.of(flow.entry()) : operands(term);
    }

    /** Adds the term's flows, but not those inside the entries of others. */
    static void addFlows(Term term, List<Term.InFlow> flows) {
        if (term instanceof Term.InFlow flow) {
            flows.add(flow);
        }
        for (Term operand : operands(term)) {
            addFlows(operand, flows);
        }
    }

    static boolean mayLeaveResidue(Term term) {
        if (term instanceof Designator designator) {
            return switch (designator.kind) {
                case RECEIVER, ARGUMENTS, RECEIVER_ANNOTATION -> true;
                default -> false;
            };
        }
        return term instanceof Term.InFlow
                || term instanceof Term.Tested
                || operands(term).stream().anyMatch(Terms::mayLeaveResidue);
    }

    /** The term with nothing in place of each designator that is not about the class which holds the code. */
    static Term aboutTheClass(Term term) {
        if (term instanceof Term.And and) {
            return new Term.And(aboutTheClass(and.left()), aboutTheClass(and.right()));
        } else if (term instanceof Term.Not not) {
            return new Term.Not(aboutTheClass(not.negated()));
        } else if (term instanceof Designator designator
                && (designator.kind == Designator.Kind.WITHIN || designator.kind == Designator.Kind.TYPE_ANNOTATION)) {
            return term;
        }
        return new Term.Or(operands(term).stream().map(Terms::aboutTheClass).toList());
    }

    static boolean mayMatchAnOverride(Term term, List<String> methods) {
        boolean may = !(term instanceof Term.Or || term instanceof Designator);
        if (term instanceof Designator designator) {
            may = designator.text.contains("@") || designator.text.contains("&");
            for (String method : methods) {
                may |= designator.kind == Designator.Kind.METHOD
                        && Wildcards.matches(designator.hints.method(), method);
            }
        }
        for (Term operand : operands(term)) {
            may = may || mayMatchAnOverride(operand, methods);
        }
        return may;
    }

    /** The parameters of the advice that the term binds. */
    static Set<Integer> slots(Term term) {
        Set<Integer> slots = new TreeSet<>();
        if (term instanceof Designator designator) {
            for (String word : designator.hints.words()) {
                NameScope.Formal formal = designator.scope.formal(word);
                if (formal != null && formal.slot() >= 0) {
                    slots.add(formal.slot());
                }
            }
        }
        for (Term operand : parts(term)) {
            slots.addAll(slots(operand));
        }
        return slots;
    }

    /** Whether the term, or a part of it at any depth, is of this kind. */
    static boolean has(Term term, Class<? extends Term> kind) {
        return kind.isInstance(term) || parts(term).stream().anyMatch(part -> has(part, kind));
    }

    /** Adds the term's conditions, but not those inside the entries of its flows. */
    static void addTests(Term term, List<Term.Tested> tests) {
        if (term instanceof Term.Tested test) {
            tests.add(test);
        }
        for (Term operand : operands(term)) {
            addTests(operand, tests);
        }
    }
}
