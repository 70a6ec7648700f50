package dev.hookweave.internal.pointcut;

import dev.hookweave.internal.pointcut.model.Designator;
import dev.hookweave.internal.pointcut.model.NameScope;
import dev.hookweave.internal.pointcut.model.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Checks that an expression gives each of its parameters exactly one value, whichever alternative matches. */
final class Bindings {
    private Bindings() {}

    static void check(Term term, NameScope scope) {
        Set<String> bound = bound(term, scope);
        for (NameScope.Formal formal : scope.formals()) {
            if (!formal.name().isEmpty() && !bound.contains(formal.name())) {
                throw new IllegalArgumentException(
                        "the pointcut " + scope.expression() + " does not bind the parameter " + formal.name());
            }
        }
    }

    private static Set<String> bound(Term term, NameScope scope) {
        List<String> words = new ArrayList<>();
        if (term instanceof Designator designator) {
            words.addAll(designator.hints.words());
        } else if (term instanceof Term.Reference reference) {
            words.addAll(reference.arguments());
        } else if (term instanceof Term.InFlow flow) {
            words.addAll(bound(flow.entry(), scope));
        } else if (term instanceof Term.And and) {
            words.addAll(bound(and.left(), scope));
            words.addAll(bound(and.right(), scope));
        } else if (term instanceof Term.Or or) {
            Set<String> first = bound(or.alternatives().get(0), scope);
            Set<String> second = bound(or.alternatives().get(1), scope);
            if (!first.equals(second)) {
                throw fault(scope, "binds " + first + " on one side of || and " + second + " on the other");
            }
            words.addAll(first);
        } else if (term instanceof Term.Not not) {
            Set<String> negated = bound(not.negated(), scope);
            if (!negated.isEmpty()) {
                throw fault(scope, "binds " + String.join(", ", negated) + " under a negation");
            }
        }
        Set<String> bound = new TreeSet<>();
        for (String word : words) {
            if (scope.formal(word) != null && !bound.add(word)) {
                throw fault(scope, "binds " + word + " twice");
            }
        }
        return bound;
    }

    private static IllegalArgumentException fault(NameScope scope, String what) {
        return new IllegalArgumentException("the pointcut " + scope.expression() + " " + what);
    }
}
