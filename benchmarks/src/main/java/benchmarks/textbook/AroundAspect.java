package benchmarks.textbook;

import benchmarks.Tally;
import org.aspectj.lang.ProceedingJoinPoint;
import org.aspectj.lang.annotation.Around;
import org.aspectj.lang.annotation.Aspect;

/** Adds the first argument to the counter. Hookweave, Spring AOP and the stock weaver all run this very class. */
@Aspect
public class AroundAspect {
    @Around("execution(* benchmarks.subject.Adder.add(..))")
    public Object count(ProceedingJoinPoint call) throws Throwable {
        Tally.add((Integer) call.getArgs()[0]);
        return call.proceed();
    }
}
