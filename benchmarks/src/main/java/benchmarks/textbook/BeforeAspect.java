package benchmarks.textbook;

import benchmarks.Tally;
import org.aspectj.lang.JoinPoint;
import org.aspectj.lang.annotation.Aspect;
import org.aspectj.lang.annotation.Before;

/** Counts the calls whose join point has a target and a signature, which is all of them. */
@Aspect
public class BeforeAspect {
    @Before("execution(* benchmarks.subject.Adder.add(..))")
    public void count(JoinPoint call) {
        Tally.add(call.getTarget() != null && call.getSignature() != null ? 1 : 0);
    }
}
