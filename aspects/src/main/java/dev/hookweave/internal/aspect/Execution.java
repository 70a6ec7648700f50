package dev.hookweave.internal.aspect;

import dev.hookweave.HookException;
import java.lang.annotation.Annotation;
import java.lang.reflect.Executable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A method or constructor at which advice may run.
 *
 * @param reflected throws {@link HookException} if reflection fails on the class
 */
public record Execution(Class<?> owner, String name, String descriptor, Supplier<Executable> reflected) {
    boolean isConstructor() {
        return name.equals("<init>");
    }

    /** Null if the class names an absent type, so that reflection cannot list its members. */
    @Nullable
    Executable reflectedIfPossible() {
        try {
            return reflected.get();
        } catch (HookException absentType) {
            return null;
        }
    }

    /** To the weaver, running an advice is not the execution of a method. */
    boolean isAdvice() {
        Executable member = reflectedIfPossible();
        for (Annotation annotation : member == null ? new Annotation[0] : member.getDeclaredAnnotations()) {
            for (AdviceKind kind : AdviceKind.values()) {
                if (annotation.annotationType().getName().equals("org.aspectj.lang.annotation." + kind.annotation)) {
                    return true;
                }
            }
        }
        return false;
    }
}
