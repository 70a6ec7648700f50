package dev.hookweave.internal.pointcut.model;

import java.lang.annotation.Annotation;

/** Where the value that a pointcut binds comes from. An index is an argument's, {@link Residue#SELF} or
 * {@link Residue#CALLER}. */
public sealed interface Source {
    /** The receiver or an argument; the designator tells {@code this} from {@code target}. */
    record Value(int index, boolean isTarget) implements Source {}

    /** An annotation on the run-time class of the receiver or of an argument. */
    record ValueAnnotation(int index, Class<? extends Annotation> type) implements Source {}

    /** What bears an annotation: the join point's member, or the class or method that has its code. */
    enum Bearer {
        MEMBER,
        CLASS,
        CODE
    }

    /** An annotation on a declaration. */
    record Declared(Bearer bearer, Class<? extends Annotation> type) implements Source {}

    /** One element of the method's annotation, as in {@code @annotation(Audit(level))}. */
    record Element(Class<? extends Annotation> type, NameScope.Formal formal) implements Source {}

    /** What the innermost entry of a flow bound to a slot. */
    record FromFlow(int flow, int slot) implements Source {}

    /** A binding across {@code ||}. */
    record Either(Residue condition, Source ifTrue, Source ifFalse) implements Source {}
}
