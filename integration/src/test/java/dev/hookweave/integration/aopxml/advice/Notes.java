package dev.hookweave.integration.aopxml.advice;

import dev.hookweave.integration.aopxml.shop.Till;
import org.aspectj.lang.Aspects;
import org.aspectj.lang.JoinPoint;
import org.aspectj.lang.ProceedingJoinPoint;
import org.aspectj.lang.annotation.Aspect;
import org.aspectj.lang.annotation.Before;
import org.aspectj.lang.annotation.Pointcut;
import org.aspectj.lang.annotation.RequiredTypes;

/** Aspects as javac compiles them. Each prints where it runs. */
public final class Notes {
    private static final String WORK = "execution(* *..shop..*.work(..))";

    private Notes() {}

    public static void note(JoinPoint call) {
        say("note", call);
    }

    public static void item(String item) {
        System.out.print(" item:" + item);
    }

    public static Object wrap(ProceedingJoinPoint call) throws Throwable {
        Object result = call.proceed();
        System.out.print(" gave:" + result);
        return result;
    }

    static void say(String who, JoinPoint call) {
        System.out.print(
                " " + who + ":" + call.getSignature().getDeclaringType().getSimpleName());
    }

    @Aspect
    public static class First {
        @Before(WORK)
        public void before(JoinPoint call) {
            say("first", call);
        }
    }

    @Aspect
    public static class Second {
        @Before(WORK)
        public void before(JoinPoint call) {
            say("second", call);
        }
    }

    @Aspect
    public abstract static class Open {
        @Pointcut
        public abstract void chosen();

        @Before("chosen()")
        public void before(JoinPoint call) {
            say(getClass().getSimpleName(), call);
        }
    }

    /** It names the first class that its loader defines. */
    @Aspect
    public static class InTheDay {
        @Before("execution(* work(..)) && this(till) && cflow(execution(* *..Day.run()))")
        public void before(Till till, JoinPoint call) {
            say("day", call);
        }
    }

    @Aspect
    public static class Itself {
        public Itself() {
            System.out.print(" made");
        }

        @Before("execution(* *..Ledger.work(..))")
        public void before() {
            System.out.print(
                    " same:" + (Aspects.aspectOf(Itself.class) == this) + " has:" + Aspects.hasAspect(Itself.class));
        }
    }

    @Aspect
    public static class Idle {
        @Before("execution(* nowhere..*(..))")
        public void before(JoinPoint call) {
            say("idle", call);
        }
    }

    @Aspect
    public static class Caller {
        @Before("call(* *..shop..*.work(..))")
        public void before(JoinPoint call) {
            say("call", call);
        }
    }

    @Aspect
    @RequiredTypes("no.Such")
    public static class Needy {
        @Before(WORK)
        public void before(JoinPoint call) {
            say("needy", call);
        }
    }

    @Aspect("perthis(execution(* work(..)))")
    public static class PerObject {
        @Before(WORK)
        public void before(JoinPoint call) {
            say("each", call);
        }
    }
}
