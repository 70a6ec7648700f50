package dev.hookweave.internal.pointcut.model;

import java.lang.reflect.Method;
import java.util.List;

/** A pointcut's operators. They are evaluated as written, since AspectJ's normal form can grow exponentially. */
public sealed interface Term
        permits Term.And, Term.Or, Term.Not, Term.InFlow, Term.Reference, Term.If, Term.Tested, Designator {
    Term NEVER = new Or(List.of());
    Term ALWAYS = new Not(NEVER);

    record And(Term left, Term right) implements Term {}

    /** With no alternatives, it matches nothing. */
    record Or(List<Term> alternatives) implements Term {}

    record Not(Term negated) implements Term {}

    /** {@code cflow} or {@code cflowbelow}; the text is that of the whole term. */
    record InFlow(Term entry, boolean below, String text) implements Term {}

    /** The use of a named pointcut. The type is empty if the name is not qualified. */
    record Reference(String type, String name, List<String> arguments, int position) implements Term {}

    /** An {@code if()} as it is read. The method is the one that ajc has made of the condition, or else empty. */
    record If(String method, boolean takesEnclosing, int position) implements Term {}

    /**
     * An {@code if()} whose method has been found.
     *
     * @param slots for each parameter of the method, the slot of the value that it takes, or -1
     * @param binder the expression that holds it, which binds those values
     */
    record Tested(Method method, boolean takesEnclosing, List<Integer> slots, Term binder) implements Term {}
}
