package dev.hookweave.internal.pointcut.model;

import java.util.List;

/** One primitive pointcut, such as {@code within(com.acme..*)}, which AspectJ's matcher decides. Equal only to itself. */
public final class Designator implements Term {
    public enum Kind {
        METHOD,
        CONSTRUCTOR,
        WITHIN,
        RECEIVER,
        ARGUMENTS,
        METHOD_ANNOTATION,
        TYPE_ANNOTATION,
        RECEIVER_ANNOTATION
    }

    /**
     * What can be told from the text alone.
     *
     * @param cover patterns of which every matching type fits one, or empty if any type may match
     * @param named all the type patterns that are not negated
     * @param method the pattern of the method's name
     * @param annotation an annotation that must be present, as written, or empty
     * @param words the bare identifiers that stand where a parameter of the advice could be bound
     */
    public record Hints(
            List<TypeName> cover, List<TypeName> named, String method, String annotation, List<String> words) {}

    public final Kind kind;
    public final String text;
    public final int position;
    public final Hints hints;
    public final NameScope scope;

    /** Whether an exact type name comes earlier in the expression, from where on AspectJ imports the package. */
    public final boolean followsExactName;

    public Designator(Kind kind, String text, int position, Hints hints, NameScope scope, boolean followsExactName) {
        this.kind = kind;
        this.text = text;
        this.position = position;
        this.hints = hints;
        this.scope = scope;
        this.followsExactName = followsExactName;
    }
}
