package dev.hookweave.internal.pointcut.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One advice or named pointcut.
 *
 * @param kind the simple name of the annotation that declares such a thing, such as {@code Before} or {@code Pointcut}
 * @param names one for each parameter; empty for a parameter that the pointcut does not bind
 * @param outcome the parameter that takes the result or the exception, or -1
 * @param compiled the pointcut as ajc has resolved it, or null if there is only the expression
 * @param fault why it cannot be used, or null
 */
@SuppressWarnings("ArrayRecordComponent")
public record Definition(
        String kind,
        Header method,
        String expression,
        List<String> names,
        int outcome,
        byte @Nullable [] compiled,
        @Nullable String fault) {
    public static final String POINTCUT = "Pointcut";

    /** Its method. Code style shows by no type that the last static part is the enclosing one, so a flag says that. */
    public record Header(int access, String name, String descriptor, boolean takesEnclosing) {}

    public boolean isAdvice() {
        return !kind.equals(POINTCUT);
    }

    /** Whether a parameter is a join point, its static part or a closure, which need neither a name nor a binding. */
    public static boolean isImplicit(String descriptor) {
        return (descriptor.startsWith("Lorg/aspectj/lang/") && descriptor.contains("JoinPoint"))
                || descriptor.equals("Lorg/aspectj/runtime/internal/AroundClosure;");
    }
}
