package probe;

import bank.Bank;
import org.aspectj.lang.JoinPoint;
import org.aspectj.lang.ProceedingJoinPoint;
import org.aspectj.lang.annotation.AfterReturning;
import org.aspectj.lang.annotation.Around;
import org.aspectj.lang.annotation.Aspect;

/** Changes arguments, targets and results, and notes the effects. */
@Aspect
public class Changing {
    private Bank.Account first;

    @AfterReturning(value = "within(bank..*) && (execution(public * *(..)) || get(!double *))", returning = "result")
    public void effect(JoinPoint point, Object result) {
        Points.note("Changing", "", point, point.getTarget(), point.getArgs(), result);
    }

    @Around("call(* deposit(int)) && args(amount) && withincode(* run()) && within(bank.Bank)")
    public Object argument(ProceedingJoinPoint point, int amount) throws Throwable {
        return point.proceed(new Object[] {amount + 1});
    }

    @Around("call(* deposit(int)) && this(from) && target(to) && withincode(* transfer(..))")
    public Object target(ProceedingJoinPoint point, Bank.Account from, Bank.Account to) throws Throwable {
        return point.proceed(new Object[] {from, from, 4});
    }

    @Around("call(* check(int)) && this(caller) && withincode(* deposit(..))")
    public Object caller(ProceedingJoinPoint point, Bank.Account caller) throws Throwable {
        return point.proceed(new Object[] {caller, point.getArgs()[0]});
    }

    @Around("get(double rate)")
    public Object read() {
        return 2.0;
    }

    @Around("set(static int opened) && args(value)")
    public Object write(ProceedingJoinPoint point, int value) throws Throwable {
        return point.proceed(new Object[] {value * 10});
    }

    @Around("set(Object memo) && withincode(* post(..))")
    public void skipped() {}

    @Around("call(bank.Bank.Account.new(..)) && within(bank..*)")
    public Object shared(ProceedingJoinPoint point) throws Throwable {
        return first != null ? first : (first = (Bank.Account) point.proceed());
    }
}
