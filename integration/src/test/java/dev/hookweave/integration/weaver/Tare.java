package dev.hookweave.integration.weaver;

import org.aspectj.lang.ProceedingJoinPoint;
import org.aspectj.lang.annotation.Around;
import org.aspectj.lang.annotation.Aspect;

/** An aspect of the user's own, which the same weaver applies. */
@Aspect
public class Tare {
    @Around("execution(int *..woven.Scale.weigh(int))")
    public Object subtract(ProceedingJoinPoint call) throws Throwable {
        return (Integer) call.proceed() - 1;
    }
}
