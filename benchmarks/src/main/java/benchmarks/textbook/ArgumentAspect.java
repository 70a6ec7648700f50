package benchmarks.textbook;

import benchmarks.Tally;
import org.aspectj.lang.ProceedingJoinPoint;
import org.aspectj.lang.annotation.Around;
import org.aspectj.lang.annotation.Aspect;
import org.aspectj.lang.annotation.Pointcut;

/** Adds the first argument to the counter, behind a guard that could switch it off. */
@Aspect
public class ArgumentAspect {
    public static volatile boolean enabled = true;

    @Pointcut("execution(* benchmarks.subject.Adder.add(..)) && if()")
    public static boolean hooked() {
        return enabled;
    }

    @Around("hooked()")
    public Object count(ProceedingJoinPoint call) throws Throwable {
        Tally.add((Integer) call.getArgs()[0]);
        return call.proceed();
    }
}
