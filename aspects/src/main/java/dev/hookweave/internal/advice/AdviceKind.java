package dev.hookweave.internal.advice;

/** The kinds of advice, in the order in which Spring nests them, outermost first. */
enum AdviceKind {
    AROUND("Around"),
    BEFORE("Before"),
    AFTER("After"),
    AFTER_RETURNING("AfterReturning"),
    AFTER_THROWING("AfterThrowing");

    final String annotation;

    AdviceKind(String annotation) {
        this.annotation = annotation;
    }

    static AdviceKind of(String annotation) {
        for (AdviceKind kind : values()) {
            if (kind.annotation.equals(annotation)) {
                return kind;
            }
        }
        throw new IllegalArgumentException("there is no advice of the kind " + annotation);
    }

    boolean isAfter() {
        return this != AROUND && this != BEFORE;
    }
}
