package dev.hookweave.internal.pointcut.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One primitive pointcut, such as {@code within(com.acme..*)}, which AspectJ's matcher decides. Equal only to itself. */
public final class Designator implements Term {
    public enum Kind {
        METHOD(JoinPointKind.METHOD_EXECUTION),
        CONSTRUCTOR(JoinPointKind.CONSTRUCTOR_EXECUTION),
        INITIALIZATION(JoinPointKind.INITIALIZATION),
        STATIC_INITIALIZATION(JoinPointKind.STATIC_INITIALIZATION),
        CALL(JoinPointKind.METHOD_CALL),
        CREATION(JoinPointKind.CONSTRUCTOR_CALL),
        GET(JoinPointKind.FIELD_GET),
        SET(JoinPointKind.FIELD_SET),
        WITHIN(null),
        WITHIN_CODE(null),
        RECEIVER(null),
        ARGUMENTS(null),
        METHOD_ANNOTATION(null),
        TYPE_ANNOTATION(null),
        CODE_ANNOTATION(null),
        RECEIVER_ANNOTATION(null);

        /** Null unless the designator picks one kind of join point. */
        private final @Nullable JoinPointKind picked;

        Kind(@Nullable JoinPointKind picked) {
            this.picked = picked;
        }

        public boolean picksUses() {
            return picked != null && picked.isUse();
        }

        /** Whether a pointcut that has it is about more than executions. */
        public boolean goesBeyondExecutions() {
            return picked != null ? !picked.isExecution() : isAboutEnclosingCode();
        }

        public boolean isAboutEnclosingCode() {
            return this == WITHIN_CODE || this == CODE_ANNOTATION;
        }

        public boolean canMatch(JoinPointKind point) {
            if (isAboutEnclosingCode()) {
                // AspectJ counts a constructor's own execution as within its code, but not a method's.
                return point.isUse()
                        || (this == WITHIN_CODE
                                && (point == JoinPointKind.CONSTRUCTOR_EXECUTION
                                        || point == JoinPointKind.INITIALIZATION));
            }
            return picked == null || picked == point || (this == METHOD && point == JoinPointKind.LAMBDA_EXECUTION);
        }
    }

    /**
     * What can be told from the text alone.
     *
     * @param cover patterns of which every matching type fits one, or empty if any type may match
     * @param named all the type patterns that are not negated
     * @param method the pattern of the method's name
     * @param annotation an annotation that must be present, as written, or empty
     * @param typeAnnotation the same for the type
     * @param words the bare identifiers that stand where a parameter of the advice could be bound
     */
    public record Hints(
            List<TypeName> cover,
            List<TypeName> named,
            String method,
            String annotation,
            String typeAnnotation,
            List<String> words) {}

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
