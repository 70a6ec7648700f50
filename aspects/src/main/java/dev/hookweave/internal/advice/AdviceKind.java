package dev.hookweave.internal.advice;

/** The kinds of advice, in the order in which Spring nests them, outermost first. */
enum AdviceKind {
    AROUND("Around", ""),
    BEFORE("Before", ""),
    AFTER("After", ""),
    AFTER_RETURNING("AfterReturning", "returning"),
    AFTER_THROWING("AfterThrowing", "throwing");

    final String annotation;

    /** The annotation's element that names the parameter for the result or the exception. */
    final String outcome;

    AdviceKind(String annotation, String outcome) {
        this.annotation = annotation;
        this.outcome = outcome;
    }

    boolean isAfter() {
        return this != AROUND && this != BEFORE;
    }
}
