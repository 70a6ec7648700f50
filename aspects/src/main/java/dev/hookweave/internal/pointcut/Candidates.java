package dev.hookweave.internal.pointcut;

import dev.hookweave.internal.pointcut.model.Designator;
import dev.hookweave.internal.pointcut.model.NameScope;
import dev.hookweave.internal.pointcut.model.Term;
import dev.hookweave.internal.pointcut.model.TypeName;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Combines the sieves of a pointcut's designators, by its operators. */
final class Candidates {
    private static final Predicate<String> ALL = new Combined(true, List.of());

    private final Term root;
    private final Map<Designator, Sieve> sieves = new HashMap<>();

    /** The sieves of the designators that are not negated, which alone can name a library's classes. */
    private final List<Sieve> naming = new ArrayList<>();

    Candidates(Term root) {
        this.root = root;
        gather(root, true);
        warmUp();
    }

    @Nullable
    Predicate<String> in(TypeOutline type, boolean ownCode) {
        boolean reached = ownCode;
        for (int i = 0; i < naming.size() && !reached; i++) {
            reached = naming.get(i).names(type);
        }
        return reached ? of(root, true, type) : null;
    }

    private void gather(Term term, boolean positive) {
        if (term instanceof Designator designator) {
            Sieve sieve = new Sieve(designator);
            sieves.put(designator, sieve);
            if (positive) {
                naming.add(sieve);
            }
        } else if (term instanceof Term.Not not) {
            gather(not.negated(), !positive);
        } else {
            for (Term operand : Terms.operands(term)) {
                gather(operand, positive);
            }
        }
    }

    private @Nullable Predicate<String> of(Term term, boolean positive, TypeOutline type) {
        if (term instanceof Designator designator) {
            Sieve sieve = Objects.requireNonNull(sieves.get(designator));
            return positive ? (sieve.admits(type) ? sieve : null) : sieve.takesAll(type) ? null : ALL;
        }
        if (term instanceof Term.Not not) {
            return of(not.negated(), !positive, type);
        }
        if (term instanceof Term.InFlow) {
            return ALL;
        }
        boolean needsAll = (term instanceof Term.And) == positive;
        List<Predicate<String>> parts = new ArrayList<>();
        for (Term operand : Terms.operands(term)) {
            Predicate<String> part = of(operand, positive, type);
            if (part != null) {
                parts.add(part);
            } else if (needsAll) {
                return null;
            }
        }
        return parts.isEmpty() && !needsAll ? null : new Combined(needsAll, parts);
    }

    /** Loads every class that {@link #in} uses: one first loaded inside a transformer can fail for good. */
    private static void warmUp() {
        new NameTest(new TypeName(List.of("", "a*"), false), new NameScope("", "", List.of())).passesAround("a");
        Class<?>[] unused = {Term.And.class, Term.Or.class, Term.Not.class, Term.InFlow.class};
    }

    private record Combined(boolean needsAll, List<Predicate<String>> parts) implements Predicate<String> {
        @Override
        public boolean test(String name) {
            for (int i = 0; i < parts.size(); i++) {
                if (parts.get(i).test(name) != needsAll) {
                    return !needsAll;
                }
            }
            return needsAll;
        }
    }
}
