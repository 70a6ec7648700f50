package dev.hookweave.internal.advice;

import dev.hookweave.internal.pointcut.model.JoinPointShadow;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Member;

/** Makes the objects that implement one copy of AspectJ's interfaces. */
public interface JoinPoints {
    /** The constructor of a {@code ProceedingJoinPoint}; it takes a {@link BoundAdvice}, a {@link Call} and a {@link Change}. */
    MethodHandle constructor();

    /** A {@code JoinPoint.EnclosingStaticPart}, which is also a {@code StaticPart}. */
    Object staticPart(
            JoinPointShadow shadow,
            Member member,
            Class<?> declaringType,
            String[] parameterNames,
            String sourceFile,
            int line);
}
