package dev.hookweave.internal.pointcut.model;

import java.util.List;

/** A pointcut's operators. They are evaluated as written, since AspectJ's normal form can grow exponentially. */
public sealed interface Term permits Term.And, Term.Or, Term.Not, Term.InFlow, Term.Reference, Designator {
    record And(Term left, Term right) implements Term {}

    /** With no alternatives, it matches nothing. */
    record Or(List<Term> alternatives) implements Term {}

    record Not(Term negated) implements Term {}

    /** {@code cflow} or {@code cflowbelow}; the text is that of the whole term. */
    record InFlow(Term entry, boolean below, String text) implements Term {}

    /** The use of a named pointcut. The type is empty if the name is not qualified. */
    record Reference(String type, String name, List<String> arguments, int position) implements Term {}
}
