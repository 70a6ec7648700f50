package benchmarks.textbook;

import benchmarks.Tally;
import benchmarks.hello.MatchingHello;
import org.aspectj.lang.JoinPoint;
import org.aspectj.lang.annotation.Aspect;
import org.aspectj.lang.annotation.Before;

/** Does for the stock agent what {@link MatchingHello} does, with the same pointcut. */
@Aspect
public class GreetingAspect {
    @Before(MatchingHello.POINTCUT)
    public void count(JoinPoint call) {
        Tally.add((Integer) call.getArgs()[0]);
    }
}
