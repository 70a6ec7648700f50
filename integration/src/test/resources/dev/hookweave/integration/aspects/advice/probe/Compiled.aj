package probe;

import static probe.Trace.say;

import java.io.*;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import org.aspectj.lang.JoinPoint;
import org.aspectj.lang.annotation.Aspect;
import org.aspectj.lang.annotation.Before;
import org.aspectj.lang.annotation.Pointcut;
import shop.*;
import shop.Process;
import shop.Till.Audited;

/** Aspects that only ajc can compile, or whose names only ajc can resolve. */
public class Compiled {
    public pointcut ring(): execution(* Till.ring(..));

    public static aspect Kinds {
        private int calls;

        before(): ring() { say("before " + thisJoinPoint + Arrays.toString(thisJoinPoint.getArgs()) + ++calls); }

        int around(): ring() {
            say("around " + thisJoinPointStaticPart.toLongString());
            return proceed() + calls;
        }

        before(): execution(Till.new(..)) { say(thisJoinPoint.getKind() + " in " + thisEnclosingJoinPointStaticPart); }

        after() returning (int total): ring() { say("returning " + total); }

        after(Till till, long copies) returning (String text): execution(* label(..)) && this(till) && args(*, copies) {
            say("returning " + text + copies + till + thisJoinPointStaticPart);
        }

        after() returning (List<String> names): execution(* shop..*(..)) { say("names " + names); }

        after() throwing (FileNotFoundException missing): execution(* shop..*(..)) { say("throwing " + missing); }

        after() throwing: ring() { say("throwing"); }

        after(): ring() { say("after " + thisJoinPoint.getThis()); }
    }

    public static aspect Proceeding {
        int around(int amount): execution(int Till.taxed(int)) && args(amount) {
            return proceed(amount + 1) + proceed(amount + 2);
        }

        String around(long copies, Till till): execution(* label(..)) && args(.., copies) && target(till) {
            return proceed(copies * 10, new Till("other"));
        }

        Object around(Audited audited): execution(* *(..)) && @annotation(audited) {
            say("audited " + audited.value());
            return proceed(null);
        }

        void around() throws IOException: execution(void Till.open(boolean)) {
            try {
                proceed();
            } catch (FileNotFoundException missing) {
                say("forgiven");
            }
        }

        Object around(): execution(* depth(..)) || execution(* reset()) { return null; }

        Object around(final Object value): execution(* echo(..)) && args(value) {
            FutureTask<Object> task = new FutureTask<>(new Callable<Object>() {
                public Object call() { return proceed("[" + value + "]"); }
            });
            new Thread(task).start();
            try {
                return task.get();
            } catch (Exception e) {
                throw new IllegalStateException(e);
            }
        }
    }

    public static aspect Conditions {
        static boolean noted(String what, boolean answer) {
            say("asked " + what);
            return answer;
        }

        boolean isWanted() { return true; }

        pointcut top(int left): execution(* depth(..)) && args(left) && if(left == 2);

        pointcut large(int amount): args(amount) && if(amount > 5);

        before(int amount): ring() && args(amount) && if(noted("sign", amount < 0)) { say("negative " + amount); }

        before(): execution(* taxed(..)) && large(*) { say("large"); }

        before(): execution(* shop..*(..)) && if(thisJoinPoint.getArgs().length == 2) { say("two arguments"); }

        before(): execution(* shop..*(..)) && if(thisJoinPointStaticPart.getSignature().getName().equals("totals")) {
            say("by name");
        }

        before(): execution(* boxed()) && if(thisAspectInstance.isWanted()) { say("by instance"); }

        before(): execution(* names(..)) && (if(false) || !if(noted("negated", false))) { say("negated"); }

        before(): execution(* close()) && if(true) { say("constant"); }

        before(int left): execution(* depth(..)) && cflowbelow(top(left)) {
            say("below " + left);
        }

        before(): execution(* taxed(..)) && cflow(ring() && large(int)) { say("in a large sale"); }

        after(String text): execution(* echo(..)) && if(text.length() == 4) && args(text) { say("four letters"); }
    }

    public static aspect Patterns {
        before(): execution(* Process.*(..)) { say("imported " + thisJoinPoint); }

        before(): execution(* Til*.box*(..)) { say("wildcard " + thisJoinPoint); }

        before(): execution(* Till.Ex*.*(..)) { say("nested " + thisJoinPoint); }

        before(): execution(* shop..*(..) throws IOException) { say("throws " + thisJoinPoint); }

        before(): execution(* Till.*(..) throws !Exception) && execution(void *(..)) { say("quiet " + thisJoinPoint); }

        before(): execution(@Audited(level = 3) * *(..)) { say("value " + thisJoinPoint); }

        before(): execution(@Audited(level = 4) * *(..)) { say("other value " + thisJoinPoint); }

        before(): execution(private * (@Audited *).*(..)) { say("in annotated " + thisJoinPoint); }

        before(): execution(static synchronized * Till+.*(..)) { say("modifiers " + thisJoinPoint); }

        before(): execution(List<Integer> *(..)) || execution(* Till.*(String...)) { say("types " + thisJoinPoint); }

        before(): execution(* label(..)) && within(Till) && @within(Audited) && args(String, long) { say("tests"); }

        before(Audited onClass, Audited onThis): execution(* close()) && @within(onClass) && @this(onThis) {
            say("bound " + onClass.level() + onThis.value());
        }

        before(int level): execution(* ring(..)) && @annotation(Audited(level)) { say("element " + level); }
    }

    public static aspect Uses {
        pointcut inProcess(): withincode(* Process.advance(..));

        int around(int amount, Process caller): call(* ring(..)) && args(amount) && this(caller) {
            say(thisJoinPoint + " in " + thisEnclosingJoinPointStaticPart + " " + thisJoinPointStaticPart.getKind());
            return proceed(amount + 4, caller);
        }

        before(int steps): set(int Process.steps) && args(steps) && if(steps > 0) { say("set " + steps); }

        after() returning (int steps): get(* *) && inProcess() { say("got " + steps); }

        before(): call(* taxed(..)) && if(thisEnclosingJoinPointStaticPart.toString().contains("ring")) { say("from ring"); }
    }

    public abstract static aspect Base<T extends Till, V> {
        protected abstract pointcut chosen(T till);

        pointcut echoing(V value): execution(* echo(..)) && args(value);

        before(T till): chosen(till) { say(name() + " on " + till); }

        before(): execution(* T.*(..)) { say("declared " + thisJoinPoint); }

        before(V value): echoing(value) { say("echoing " + value); }

        after() returning (List<V> values): execution(* shop..*(..)) { say("list " + values); }

        after() returning (V value): execution(* echo(..)) { say("echoed " + value); }

        abstract String name();
    }

    public abstract static aspect Middle<V> extends Base<Till.Express, V> {}

    public static aspect Generic extends Middle<String> {
        protected pointcut chosen(Till.Express till): execution(* taxed(..)) && this(till);

        before(): execution(* taxed(..)) { say("child"); }

        String name() { return "generic"; }
    }

    public static aspect Declaring {
        declare warning: execution(* Till.close()): "a warning";

        declare error: execution(* Till.absent()): "an error";

        declare precedence: Declaring, Aspects.In* && !Aspects.Inheriting, *;

        before(): ring() { say("declaring"); }
    }

    @Aspect
    public static class Imports {
        @Pointcut("execution(@Audited * *(..))")
        public void audited() {}

        @Before("execution(* Process.*(..))")
        public void imported(JoinPoint point) { say("imported " + point); }

        @Before("audited() && this(till)")
        public void annotated(Till till) { say("annotated " + till); }

        @Before("execution(* Til*.*(..) throws IOException)")
        public void wildcard(JoinPoint point) { say("wildcard " + point); }
    }
}
