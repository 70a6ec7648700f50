package dev.hookweave.internal.pointcut;

import dev.hookweave.internal.pointcut.model.Definition;
import dev.hookweave.internal.pointcut.model.Designator;
import dev.hookweave.internal.pointcut.model.NameScope;
import dev.hookweave.internal.pointcut.model.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/** Parses an expression, checks its size and its bindings, and puts each named pointcut in place of its name. */
final class Expansion {
    private static final int MAX_LENGTH = 4_000;
    private static final int MAX_DEPTH = 32;
    private static final int MAX_EXPANDED_LENGTH = 10 * MAX_LENGTH;

    private final ClassLoader loader;
    private final AspectFiles files;
    private final List<String> open = new ArrayList<>();
    private int length;

    /** A method has at most 255 parameters. The slots above are for values that only an {@code if()} takes. */
    private int spareSlot = 256;

    Expansion(ClassLoader loader, AspectFiles files) {
        this.loader = loader;
        this.files = files;
    }

    /** An expression that no class declares. */
    Term read(String expression) {
        return read(new NameScope(expression, "", List.of()), null, null, null);
    }

    /** The holder declares the definition. The aspect is its subclass, which may override the holder's pointcuts. */
    Term read(Definition definition, IntUnaryOperator slots, Class<?> holder, Class<?> aspect) {
        if (definition.fault() != null) {
            throw new IllegalArgumentException(definition.fault());
        }
        Type[] types = Type.getArgumentTypes(definition.method().descriptor());
        List<NameScope.Formal> formals = new ArrayList<>();
        for (int i = 0; i < types.length; i++) {
            String name = definition.names().get(i);
            formals.add(
                    new NameScope.Formal(name, types[i].getDescriptor(), name.isEmpty() ? -1 : slots.applyAsInt(i)));
        }
        String text = new TypeArguments(aspect).writtenOut(definition.expression(), holder);
        String imported = holder.getPackageName().isEmpty() ? "" : holder.getPackageName() + ".";
        return read(new NameScope(text, imported, formals, definition.compiled()), definition, holder, aspect);
    }

    private Term read(
            NameScope scope, @Nullable Definition definition, @Nullable Class<?> holder, @Nullable Class<?> aspect) {
        checkSize(scope.expression());
        Term plain = scope.compiled() == null ? PlainForm.read(scope) : null;
        Term term = plain != null ? plain : PrivateLoader.language().parse(scope);
        if (!scope.formals().isEmpty() && scope.compiled() == null) {
            Bindings.check(term, scope);
        }
        Term expanded = expand(term, scope, holder, aspect);
        return expanded instanceof Designator ? expanded : new Conditions(scope, holder, definition).tie(expanded);
    }

    private Term expand(Term term, NameScope scope, @Nullable Class<?> holder, @Nullable Class<?> aspect) {
        if (term instanceof Designator || term instanceof Term.If) {
            return term;
        }
        if (term instanceof Term.InFlow flow) {
            return new Term.InFlow(expand(flow.entry(), scope, holder, aspect), flow.below(), flow.text());
        }
        if (term instanceof Term.Reference reference) {
            return inline(NamedPointcut.find(reference, scope, holder, aspect, loader, files), reference, scope);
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
        Definition definition = named.definition();
        int count = Type.getArgumentTypes(definition.method().descriptor()).length;
        if (count != reference.arguments().size()) {
            throw outer.fault(
                    reference.position(),
                    "the pointcut " + reference.name() + " takes " + count + " arguments, not "
                            + reference.arguments().size());
        }
        if (definition.expression().isBlank()) {
            return Term.NEVER;
        }
        boolean tests = definition.expression().matches("(?s).*\\bif\\s*\\(.*");
        IntUnaryOperator slots = index -> {
            NameScope.Formal given = outer.formal(reference.arguments().get(index));
            return given != null && given.slot() >= 0 ? given.slot() : tests ? spareSlot++ : -1;
        };
        open.add(name);
        Term term = read(definition, slots, named.holder(), named.aspect());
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
