package benchmarks.textbook;

import benchmarks.Tally;
import org.aspectj.lang.ProceedingJoinPoint;
import org.aspectj.lang.annotation.Around;
import org.aspectj.lang.annotation.Aspect;
import org.aspectj.lang.annotation.Pointcut;

/** Counts the calls of every method, behind a guard that could switch it off. */
@Aspect
public class EveryMethodAspect {
    public static volatile boolean enabled = true;

    @Pointcut("execution(!synthetic * *(..)) && !within(benchmarks.textbook.*) && if()")
    public static boolean hooked() {
        return enabled;
    }

    @Around("hooked()")
    public Object count(ProceedingJoinPoint call) throws Throwable {
        Tally.add(1);
        return call.proceed();
    }
}
