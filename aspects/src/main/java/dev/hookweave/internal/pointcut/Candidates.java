package dev.hookweave.internal.pointcut;

import dev.hookweave.internal.pointcut.model.Designator;
import dev.hookweave.internal.pointcut.model.NameScope;
import dev.hookweave.internal.pointcut.model.Term;
import dev.hookweave.internal.pointcut.model.TypeName;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Combines the sieves of a pointcut's designators, by its operators. */
final class Candidates {
    private static final Predicate<String> ALL = new Combined(true, List.of());

    private final Term root;
    private final Map<Designator, Sieve> sieves = new HashMap<>();

    /** The sieves of the designators that are not negated, which alone can name a library's classes. */
    private final List<Sieve> naming = new ArrayList<>();

    /** Annotations of which a class must mention one, or null. They rule most classes out without a walk of the terms. */
    private final String @Nullable [] annotations;

    Candidates(Term root) {
        this.root = root;
        gather(root, true);
        Set<String> needed = neededAnnotations(root);
        this.annotations = needed == null ? null : needed.toArray(new String[0]);
        warmUp();
    }

    @Nullable
    Predicate<String> in(TypeOutline type, boolean ownCode) {
        return (ownCode || names(type)) && mentionsAnAnnotation(type) ? in(root, type) : null;
    }

    /** The same for a part of the pointcut, whether or not that names the class. */
    @Nullable
    Predicate<String> in(Term part, TypeOutline type) {
        return of(part, true, new InClass(type));
    }

    /** A test on the names of the methods in which a part of the pointcut may match the use, or null if it cannot. */
    @Nullable
    Predicate<String> at(Term part, UseOutline use) {
        return of(part, true, new AtUse(use));
    }

    /** Whether the pointcut names the class as one whose code it is about. */
    boolean names(TypeOutline type) {
        for (Sieve sieve : naming) {
            if (sieve.namesHolder(type)) {
                return true;
            }
        }
        return false;
    }

    /** Whether it names the class whose member is used, or any such class if none is given. */
    boolean namesUsed(UseOutline use) {
        for (Sieve sieve : naming) {
            if (sieve.namesUsed(use)) {
                return true;
            }
        }
        return false;
    }

    private boolean mentionsAnAnnotation(TypeOutline type) {
        if (annotations == null) {
            return true;
        }
        for (String text : annotations) {
            if (type.mayMention(text)) {
                return true;
            }
        }
        return false;
    }

    private @Nullable Set<String> neededAnnotations(Term term) {
        if (term instanceof Designator designator) {
            String text = Objects.requireNonNull(sieves.get(designator)).neededAnnotation();
            return text.isEmpty() ? null : Set.of(text);
        }
        if (term instanceof Term.And and) {
            Set<String> left = neededAnnotations(and.left());
            return left != null ? left : neededAnnotations(and.right());
        }
        if (!(term instanceof Term.Or or)) {
            return null;
        }
        Set<String> any = new HashSet<>();
        for (Term alternative : or.alternatives()) {
            Set<String> needed = neededAnnotations(alternative);
            if (needed == null) {
                return null;
            }
            any.addAll(needed);
        }
        return any;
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

    private @Nullable Predicate<String> of(Term term, boolean positive, Question question) {
        if (term instanceof Designator designator) {
            Sieve sieve = Objects.requireNonNull(sieves.get(designator));
            return question.ask(sieve, positive);
        }
        if (term instanceof Term.Not not) {
            return of(not.negated(), !positive, question);
        }
        if (term instanceof Term.InFlow || term instanceof Term.Tested) {
            return ALL;
        }
        boolean needsAll = (term instanceof Term.And) == positive;
        List<Predicate<String>> parts = new ArrayList<>();
        for (Term operand : Terms.operands(term)) {
            Predicate<String> part = of(operand, positive, question);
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
        Class<?>[] unused = {
            Term.And.class,
            Term.Or.class,
            Term.Not.class,
            Term.InFlow.class,
            Term.Tested.class,
            InClass.class,
            AtUse.class,
            UseOutline.class,
            TypeAnnotations.class,
            TypeAnnotations.Declaration.class,
            TypeAnnotations.Collector.class
        };
    }

    private interface Question {
        @Nullable
        Predicate<String> ask(Sieve sieve, boolean positive);
    }

    private record InClass(TypeOutline type) implements Question {
        @Override
        public @Nullable Predicate<String> ask(Sieve sieve, boolean positive) {
            return positive ? (sieve.admits(type) ? sieve : null) : sieve.takesAll(type) ? null : ALL;
        }
    }

    private record AtUse(UseOutline use) implements Question {
        @Override
        public @Nullable Predicate<String> ask(Sieve sieve, boolean positive) {
            TypeOutline holder = use.holder();
            if (!positive) {
                return holder != null && sieve.takesAll(holder) ? null : ALL;
            }
            return !sieve.admits(use) ? null : sieve.isAboutEnclosingCode() ? sieve : ALL;
        }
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
