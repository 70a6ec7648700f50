package dev.hookweave.internal.pointcut.model;

/** The kinds of AspectJ's join points at which a hook can run. */
public enum JoinPointKind {
    METHOD_EXECUTION("method-execution"),
    /** To AspectJ a method's execution like any other. Here a pointcut reaches it only by naming it. */
    LAMBDA_EXECUTION("method-execution"),
    CONSTRUCTOR_EXECUTION("constructor-execution"),
    INITIALIZATION("initialization"),
    STATIC_INITIALIZATION("staticinitialization"),
    METHOD_CALL("method-call"),
    CONSTRUCTOR_CALL("constructor-call"),
    FIELD_GET("field-get"),
    FIELD_SET("field-set");

    /** How the compiler's name for the body of a lambda begins. */
    public static final String LAMBDA = "lambda$";

    /** What {@code JoinPoint.getKind()} returns. */
    public final String label;

    JoinPointKind(String label) {
        this.label = label;
    }

    public boolean isExecution() {
        return compareTo(CONSTRUCTOR_EXECUTION) <= 0;
    }

    public boolean isUse() {
        return compareTo(METHOD_CALL) >= 0;
    }

    public boolean isOfField() {
        return this == FIELD_GET || this == FIELD_SET;
    }

    /** Whether {@code returning} can bind a value, which for a void method is null. */
    public boolean hasResult() {
        return this == METHOD_EXECUTION || this == LAMBDA_EXECUTION || (isUse() && this != FIELD_SET);
    }
}
