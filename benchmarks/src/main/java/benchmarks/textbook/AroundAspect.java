package benchmarks.textbook;

import benchmarks.Tally;
import org.aspectj.lang.ProceedingJoinPoint;
import org.aspectj.lang.annotation.Around;
import org.aspectj.lang.annotation.Aspect;

/** Counts the calls. Hookweave, Spring AOP and AspectJ's agent all run this very class. */
@Aspect
public class AroundAspect {
    @Around("execution(* benchmarks.subject.Adder.add(..))")
    public Object count(ProceedingJoinPoint call) throws Throwable {
        Tally.add(1);
        return call.proceed();
    }
}
