package dev.hookweave.internal.pointcut;

import dev.hookweave.internal.pointcut.model.Designator;
import dev.hookweave.internal.pointcut.model.NameScope;
import dev.hookweave.internal.pointcut.model.Term;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses an expression, checks its size and its bindings, and puts each named pointcut in place of its name. */
final class Expansion {
    private static final int MAX_LENGTH = 4_000;
    private static final int MAX_DEPTH = 32;
    private static final int MAX_EXPANDED_LENGTH = 10 * MAX_LENGTH;

    private final ClassLoader loader;
    private final Surroundings surroundings;
    private final List<String> open = new ArrayList<>();
    private int length;

    Expansion(ClassLoader loader, Surroundings surroundings) {
        this.loader = loader;
        this.surroundings = surroundings;
    }

    static String importOf(Class<?> holder) {
        return holder.getPackageName().isEmpty() ? "" : holder.getPackageName() + ".";
    }

    /** The holder declares the expression. The aspect is its subclass, which may override the holder's pointcuts. */
    Term read(NameScope scope, @Nullable Class<?> holder, @Nullable Class<?> aspect) {
        checkSize(scope.expression());
        Term plain = PlainForm.read(scope);
        Term term = plain != null ? plain : PrivateLoader.language().parse(scope);
        if (!scope.formals().isEmpty()) {
            Bindings.check(term, scope);
        }
        return expand(term, scope, holder, aspect);
    }

    private Term expand(Term term, NameScope scope, @Nullable Class<?> holder, @Nullable Class<?> aspect) {
        if (term instanceof Designator) {
            return term;
        }
        if (term instanceof Term.InFlow flow) {
            return new Term.InFlow(expand(flow.entry(), scope, holder, aspect), flow.below(), flow.text());
        }
        if (term instanceof Term.Reference reference) {
            return inline(NamedPointcut.find(reference, scope, holder, aspect, loader, surroundings), reference, scope);
        }
        List<Term> operands = new ArrayList<>();
        for (Term operand : Terms.operands(term)) {
            operands.add(expand(operand, scope, holder, aspect));
        }
        return term instanceof Term.And
                ? new Term.And(operands.get(0), operands.get(1))
                : term instanceof Term.Or ? new Term.Or(operands) : new Term.Not(operands.get(0));
    }

    private Term inline(NamedPointcut named, Term.Reference reference, NameScope outer) {
        String name = named.holder().getName() + "." + reference.name();
        if (open.contains(name)) {
            throw outer.fault(reference.position(), "the pointcut " + reference.name() + " refers to itself");
        }
        if (open.size() == MAX_DEPTH) {
            throw outer.fault(reference.position(), "the nesting of named pointcuts passes the limit of " + MAX_DEPTH);
        }
        NameScope inner = named.scope(reference, outer);
        if (inner.expression().isBlank()) {
            return new Term.Or(List.of());
        }
        open.add(name);
        Term term = read(inner, named.holder(), named.aspect());
        open.remove(name);
        return term;
    }

    /** AspectJ's parser recurses, and names that each use the one before twice would double the size each time. */
    private void checkSize(String expression) {
        if (expression.length() > MAX_LENGTH) {
            throw new IllegalArgumentException(
                    "it has " + expression.length() + " characters, and the limit on length is " + MAX_LENGTH);
        }
        length += expression.length();
        if (length > MAX_EXPANDED_LENGTH) {
            throw new IllegalArgumentException(
                    "with its named pointcuts written out, its length passes the limit of " + MAX_EXPANDED_LENGTH);
        }
        int depth = 0;
        int negations = 0;
        for (int at = 0; at < expression.length(); at++) {
            char c = expression.charAt(at);
            depth += c == '(' || c == '<' ? 1 : c == ')' || c == '>' ? -1 : 0;
            negations = c == '!' ? negations + 1 : Character.isWhitespace(c) ? negations : 0;
            if (depth + negations > MAX_DEPTH) {
                throw new IllegalArgumentException(
                        "its nesting passes the limit of " + MAX_DEPTH + " levels at position " + at);
            }
        }
    }
}
