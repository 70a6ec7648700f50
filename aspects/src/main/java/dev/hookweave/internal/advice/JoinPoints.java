package dev.hookweave.internal.advice;

import java.lang.invoke.MethodHandle;
import java.lang.reflect.Executable;

/** Makes the objects that implement one copy of AspectJ's interfaces. */
public interface JoinPoints {
    /** The constructor of a {@code ProceedingJoinPoint}; it takes a {@link BoundAdvice}, a {@link Call} and a {@link Change}. */
    MethodHandle constructor();

    /** A {@code JoinPoint.EnclosingStaticPart}, which for an execution is also its {@code StaticPart}. */
    Object staticPart(Executable member, String[] parameterNames, String sourceFile, int line);
}
