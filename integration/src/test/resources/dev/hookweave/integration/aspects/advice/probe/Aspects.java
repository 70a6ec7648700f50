package probe;

import static probe.Trace.say;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.aspectj.lang.JoinPoint;
import org.aspectj.lang.ProceedingJoinPoint;
import org.aspectj.lang.annotation.After;
import org.aspectj.lang.annotation.AfterReturning;
import org.aspectj.lang.annotation.AfterThrowing;
import org.aspectj.lang.annotation.Around;
import org.aspectj.lang.annotation.Aspect;
import org.aspectj.lang.annotation.Before;
import org.aspectj.lang.annotation.DeclareError;
import org.aspectj.lang.annotation.DeclarePrecedence;
import org.aspectj.lang.annotation.DeclareWarning;
import org.aspectj.lang.annotation.Pointcut;
import org.aspectj.lang.annotation.RequiredTypes;
import org.aspectj.lang.reflect.CodeSignature;
import org.aspectj.lang.reflect.MethodSignature;
import shop.Till;

public class Aspects {
    @Pointcut("execution(* shop.Till.ring(..))")
    public void ring() {}

    @Pointcut("execution(* shop..*(..)) && !execution(* toString())")
    public void anywhere() {}

    @Pointcut("execution(* shop.Till.label(..)) && args(text, copies)")
    public void labelling(String text, long copies) {}

    @Aspect
    public static class BeforesFirst {
        @Before("ring()") public void one() { say("before one"); }

        @Around("ring()")
        public Object two(ProceedingJoinPoint point) throws Throwable {
            say("around two");
            try {
                return point.proceed();
            } finally {
                say("leaving two");
            }
        }

        @Before("ring()") public void three() { say("before three"); }

        @AfterReturning("ring()") public void four() { say("returning four"); }

        @After("ring()") public void five() { say("after five"); }

        @AfterThrowing("ring()") public void six() { say("throwing six"); }
    }

    @Aspect
    public static class AftersFirst {
        @After("ring()") public void z() { say("after z"); }

        @AfterThrowing("ring()") public void y() { say("throwing y"); }

        @AfterReturning("ring()") public void x() { say("returning x"); }

        @Around("ring()")
        public int w(ProceedingJoinPoint point) throws Throwable {
            say("around w");
            return (Integer) point.proceed() + 1;
        }

        @Before("ring()") public void v() { say("before v"); }
    }

    @Aspect
    public static class Failing {
        @Before("execution(* label(..))") public void refuse() { throw new SecurityException("refused"); }

        @AfterReturning("execution(* totals())") public void late() { throw new SecurityException("late"); }

        @AfterThrowing("execution(* open(..))") public void swap() { throw new SecurityException("swapped"); }

        @AfterThrowing(pointcut = "anywhere()", throwing = "failure")
        public void seen(Throwable failure) { say("saw " + failure); }
    }

    @Aspect
    public static class Signatures {
        @Before("anywhere() || execution(shop..new(..))")
        public void show(JoinPoint point, JoinPoint.StaticPart part, JoinPoint.EnclosingStaticPart enclosing) {
            CodeSignature signature = (CodeSignature) point.getSignature();
            say(point + " | " + point.toShortString() + " | " + point.toLongString() + " | " + point.getKind());
            say(signature + " | " + signature.toShortString() + " | " + signature.getModifiers());
            say(Arrays.toString(signature.getParameterNames()) + Arrays.toString(signature.getExceptionTypes()));
            say(point.getThis() + " | " + point.getTarget() + " | " + Arrays.deepToString(point.getArgs()));
            say(part + " | " + enclosing + " | " + (part == point.getStaticPart()));
            say(point.getSourceLocation().getFileName() + " | " + point.getSourceLocation().getWithinType());
            if (signature instanceof MethodSignature method) {
                say(method.getMethod() + " | " + method.getReturnType() + " | " + point.getSourceLocation());
            }
        }
    }

    @Aspect
    public static class Bindings {
        @Before("labelling(words, count)")
        public void named(Object words, long count) { say("named " + words + " " + count); }

        @Before("probe.Aspects.labelling(*, count)")
        public void qualified(long count) { say("qualified " + count); }

        @Before(value = "anywhere() && args(first, ..) && target(till)", argNames = "point,till,first")
        public void both(JoinPoint point, Till till, String first) { say("on " + till + " " + first); }

        @Before("anywhere() && args(wide)") public void widened(long wide) { say("widened " + wide); }

        @Before("anywhere() && args(boxed)") public void boxed(Integer boxed) { say("boxed " + boxed); }

        @Before("anywhere() && args(.., last)") public void last(Object last) { say("last " + (last != null)); }

        @Before("anywhere() && this(express)") public void self(Till.Express express) { say("self " + express); }

        @Before("anywhere() && @annotation(audit)") public void method(Till.Audited audit) { say(audit.value()); }

        @Before("ring() && @within(audit)") public void within(Till.Audited audit) { say("in " + audit.value()); }

        @Before("ring() && @this(audit)") public void of(Till.Audited audit) { say("of " + audit.value()); }

        @Before("execution(* echo(..)) && !args(Object) || execution(* echo(..)) && args(shop.Till.Express)")
        public void byType() { say("an express"); }

        @Before("execution(* echo(..)) && args(shop.Till) && @args(audit)")
        public void argument(Till.Audited audit) { say("argument " + audit.level()); }

        @Before("anywhere() && @annotation(shop.Till.Audited(level))")
        public void element(int level) { say("level " + level); }
    }

    @Aspect
    public static class Outcomes {
        @AfterReturning(pointcut = "anywhere()", returning = "r") public void any(Object r) { say("Object " + r); }

        @AfterReturning(pointcut = "anywhere()", returning = "r") public void text(String r) { say("String " + r); }

        @AfterReturning(pointcut = "anywhere()", returning = "r") public void chars(CharSequence r) { say("CharSequence " + r); }

        @AfterReturning(pointcut = "anywhere()", returning = "r") public void number(Number r) { say("Number " + r); }

        @AfterReturning(pointcut = "anywhere()", returning = "r") public void boxed(Integer r) { say("Integer " + r); }

        @AfterReturning(pointcut = "anywhere()", returning = "r") public void whole(int r) { say("int " + r); }

        @AfterReturning(pointcut = "anywhere()", returning = "r") public void wide(long r) { say("long " + r); }

        @AfterReturning(pointcut = "anywhere()", returning = "r") public void list(List<String> r) { say("List " + r); }

        @AfterReturning(pointcut = "execution(shop..new(..))", returning = "r")
        public void made(Object r) { say("made " + r); }

        @AfterThrowing(pointcut = "anywhere()", throwing = "e") public void io(IOException e) { say("io " + e); }

        @AfterThrowing(pointcut = "anywhere()", throwing = "e") public void file(FileNotFoundException e) { say("file " + e); }

        @AfterThrowing(pointcut = "anywhere()", throwing = "e") public void state(IllegalStateException e) { say("state " + e); }

        @AfterThrowing(pointcut = "anywhere()", throwing = "e") public void all(Exception e) { say("exception " + e); }
    }

    @Aspect
    public static class Proceeding {
        @Around("execution(* taxed(..)) && args(net)")
        public Object changed(ProceedingJoinPoint point, int net) throws Throwable {
            return point.proceed(new Object[] {net + 100L});
        }

        @Before("execution(* taxed(..)) && args(net)")
        public void inner(JoinPoint point, int net) { say("inner " + net + " " + point.getArgs()[0]); }

        @Around("execution(* label(..)) && target(till) && args(text, ..)")
        public Object withTarget(ProceedingJoinPoint point, Till till, String text) throws Throwable {
            return point.proceed(new Object[] {till, text + "!", 9L});
        }

        @Around("execution(* echo(..))")
        public Object twice(ProceedingJoinPoint point) throws Throwable {
            point.getArgs()[0] = "a copy";
            point.proceed();
            return point.proceed();
        }

        @Around("execution(* depth(..))") public Object nothing() { return null; }

        @Around("execution(* reset())")
        public void elsewhere(ProceedingJoinPoint point) throws Throwable { say("skipped " + point.getThis()); }

        @Around("execution(* totals())")
        public Object otherThread(ProceedingJoinPoint point) throws Exception {
            FutureTask<Object> task = new FutureTask<>(() -> {
                try {
                    return point.proceed();
                } catch (Throwable e) {
                    throw new AssertionError(e);
                }
            });
            new Thread(task).start();
            return task.get();
        }
    }

    @Aspect
    public static class OtherReceiver {
        @Around("execution(* label(..)) && this(till)")
        public Object redirect(ProceedingJoinPoint point, Till till) throws Throwable {
            return point.proceed(new Object[] {new Till("spare"), "moved", 1L});
        }
    }

    @Aspect
    public abstract static class Template {
        @Pointcut public abstract void where();

        @Pointcut("execution(* boxed())") public void also() {}

        @Before("where() || also()") public void enter() { say("template before"); }

        @Before("where()") public void overridden() { say("never"); }

        @After("where()") public void leave() { say("template after"); }
    }

    @Aspect
    public static class Inheriting extends Template {
        @Override @Pointcut("ring()") public void where() {}

        @Override @Pointcut("execution(* totals())") public void also() {}

        @After("where()") public void last() { say("own after"); }

        @Before("where()") public void first() { say("own before"); }

        @Override public void overridden() { say("override"); }
    }

    @Aspect
    public static class Flowing {
        @Pointcut("execution(* depth(..))") void depth() {}

        @Before("depth() && !cflowbelow(depth())") public void outermost() { say("outermost"); }

        @Before("depth() && cflow(depth()) && args(left)") public void within(int left) { say("within " + left); }

        @Before("depth() && cflowbelow(depth() && args(above))") public void below(int above) { say("below " + above); }

        @After("execution(* taxed(..)) && cflow(ring() && this(express) && args(amount))")
        public void wormhole(Till.Express express, int amount) { say("for " + express + " " + amount); }

        @Before("execution(* taxed(..)) && cflow(ring() && cflowbelow(ring()))")
        public void nested() { say("nested"); }
    }

    @Aspect
    public static class Constructing {
        @Before("execution(shop.Till.new(String)) && args(name) && this(till)")
        public void before(String name, Till till) { say("before " + name + " " + till); }

        @Around("execution(shop.Till.new(String)) && args(name)")
        public Object around(ProceedingJoinPoint point, String name) throws Throwable {
            return point.proceed(new Object[] {name.toUpperCase()});
        }

        @AfterReturning("execution(shop.Till+.new(..)) && this(till)")
        public void made(Till till) { say("made " + till); }

        @AfterThrowing(pointcut = "execution(shop..new(..))", throwing = "e")
        public void failed(RuntimeException e) { say("failed " + e); }
    }

    @Aspect
    public static class Conditional {
        @Pointcut("execution(* shop.Till.ring(..)) && args(amount) && if()")
        public static boolean large(int amount) {
            say("asked " + amount);
            return amount > 5;
        }

        @Pointcut("if() && execution(* shop.Till.echo(..)) && args(text) && this(till)")
        public static boolean spoken(JoinPoint point, Till till, JoinPoint.StaticPart part, String text) {
            say("asked " + point.getArgs()[0] + part + till + text.length());
            return true;
        }

        @Pointcut("if()")
        public static boolean isTotals(JoinPoint.StaticPart part) { return part.getSignature().getName().equals("totals"); }

        @Pointcut("execution(* shop.Till.close()) && if()")
        public static boolean failing() { throw new SecurityException("in the condition"); }

        @Around("large(amount)")
        public Object around(ProceedingJoinPoint point, int amount) throws Throwable {
            say("large " + amount);
            return point.proceed(new Object[] {amount - 1});
        }

        @Before("spoken(point, till, part, text)")
        public void spoke(JoinPoint point, Till till, JoinPoint.StaticPart part, String text) { say("spoken " + text); }

        @Before("anywhere() && isTotals(part)") public void named(JoinPoint.StaticPart part) { say("named " + part); }

        @Before("execution(* shop.Till.boxed()) && if(false)") public void never() { say("never"); }

        @Before("failing()") public void unreached() { say("unreached"); }
    }

    @Aspect
    public abstract static class GenericParent<T extends Till, V> {
        @Pointcut public abstract void chosen();

        @Before("chosen()") public void enter(JoinPoint point) { say("chosen " + point.getThis()); }

        @Before("execution(* T.ring(..)) && this(till)") public void named(T till) { say("named " + till); }

        @Before("execution(java.util.List<V> *(..))")
        public void taking(JoinPoint point) { say("taking " + point); }
    }

    @Aspect
    public static class GenericChild extends GenericParent<Till.Express, String> {
        @Override @Pointcut("execution(* shop.Till.taxed(..))") public void chosen() {}
    }

    @Aspect
    public static class Inner {
        @Before("ring()") public void enter() { say("inner before"); }

        @After("ring()") public void leave() { say("inner after"); }
    }

    @Aspect
    public static class Outer {
        @Before("ring()") public void enter() { say("outer before"); }

        @AfterThrowing("ring()") public void fail() { say("outer throwing"); }

        @AfterReturning("ring()") public void leave() { say("outer returning"); }
    }

    @Aspect
    @DeclarePrecedence("probe.Aspects.Out*, *, probe.Aspects.Inner")
    public static class Ordering {}

    @Aspect
    @RequiredTypes({"shop.Till", "absent.Library"})
    public static class Lacking {
        @Before("ring()") public void enter() { say("lacking"); }
    }

    @Aspect
    @RequiredTypes("shop.Till")
    public static class Requiring {
        @DeclareWarning("execution(* shop.Till.close())") static final String WARNING = "a warning";

        @DeclareError("execution(* shop.Till.absent())") static final String ERROR = "an error";

        @Before("ring()") public void enter() { say("requiring"); }
    }
}
