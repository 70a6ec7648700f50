package dev.hookweave.integration.neighbours.aspects;

import dev.hookweave.integration.neighbours.Trace;
import org.aspectj.lang.JoinPoint;
import org.aspectj.lang.ProceedingJoinPoint;
import org.aspectj.lang.annotation.Around;
import org.aspectj.lang.annotation.Aspect;
import org.aspectj.lang.annotation.Before;

/** The application's own aspect. Its wildcards would also match any member that Hookweave adds. */
@Aspect
public class Audit {
    @Around("execution(* dev.hookweave.integration.neighbours.aspects.Till.*(..))")
    public Object execution(ProceedingJoinPoint point) throws Throwable {
        Trace.add("advice " + point.getSignature().getName());
        return point.proceed();
    }

    @Before("set(* dev.hookweave.integration.neighbours.aspects.Till.*)")
    public void write(JoinPoint point) {
        Trace.add("advice " + point.getSignature().getName());
    }
}
