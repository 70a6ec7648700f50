package dev.hookweave.integration.concurrency;

import dev.hookweave.Behavior;
import dev.hookweave.Callback;
import dev.hookweave.Condition;
import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import dev.hookweave.Interceptor;
import dev.hookweave.Selection;
import dev.hookweave.ref.V0;
import java.io.IOException;
import java.lang.reflect.Method;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Predicate;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.aspectj.lang.JoinPoint;
import org.aspectj.lang.annotation.Aspect;
import org.aspectj.lang.annotation.Before;

/**
 * Uses each feature for the first time in the JVM while there is no stack or no heap left, so that whatever it loads,
 * links or caches fails at every point. Then prints, for each, whether it works with room to spare.
 */
public final class FirstUses {
    static final class Bell {
        int scratches;

        CompletionStage<String> ring() {
            return RUNG;
        }

        void echo() {
            ring();
        }

        void knock() {}

        void wear() {
            scratches = scratches + new StringBuilder().length() + (int) System.nanoTime();
        }
    }

    @Aspect
    public static final class Listener {
        @Before("execution(* *..FirstUses.Bell.ring())")
        public void hear(JoinPoint point) {
            count();
        }
    }

    private static final CompletionStage<String> RUNG = CompletableFuture.completedFuture("rung");
    private static final Logger LOGGER = Logger.getLogger("dev.hookweave");
    private static final Bell BELL = new Bell();
    private static final Listener LISTENER = new Listener();

    // Made beforehand: it is Hookweave's first uses that are on trial, not those of this program's lambdas.
    private static final Callback<Object> COUNT = call -> count();
    private static final Condition<Object> PLAIN =
            call -> call.member() != null && call.args().isEmpty();
    private static final Predicate<Method> RING = method -> method.getName().equals("ring");
    private static final V0 KNOCK = BELL::knock;
    private static final V0 COUNT_KNOCK = FirstUses::count;
    private static final Interceptor<Object> WRAP = call -> {
        count();
        return call.proceedWith();
    };
    private static final Callback<Object> FAIL = call -> {
        count();
        throw new IOException("on purpose");
    };
    private static final Callback<Object> TIME = call -> {
        if (call.failure() == null && !call.elapsed().isNegative()) {
            count();
        }
    };
    private static final Behavior<Bell> LOUD =
            Behavior.of(Bell.class, "loud", bell -> bell.method("ring").before(COUNT));

    private static int fired;

    public static void main(String[] args) {
        LOGGER.setLevel(Level.OFF);
        Scarcity scarcity = Scarcity.valueOf(args[0]);
        boolean atRegistration = args[1].equals("registration");
        Runnable calls = FirstUses::callAll;
        Runnable closing = FirstUses::closeAll;
        uses().forEach((name, registration) -> {
            if (atRegistration) {
                scarcity.endure(registration);
                scarcity.endure(closing);
            }
            registration.run();
            if (!atRegistration) {
                scarcity.endure(calls);
            }
            int standing = countedCall();
            closeAll();
            System.out.println(name + ": fired " + standing + ", after close " + countedCall());
        });
        System.out.println("attempts: " + Scarcity.attempts);
    }

    private static Map<String, Runnable> uses() {
        Map<String, Runnable> uses = new LinkedHashMap<>();
        uses.put("class hook", () -> Hooks.onAll(Bell.class).method("ring").before(COUNT));
        uses.put("object hook", () -> ring().after(COUNT));
        uses.put("around", () -> ring().around(WRAP));
        uses.put("replace", () -> ring().replace(WRAP));
        uses.put("always", () -> ring().always(TIME));
        uses.put("when", () -> ring().when(PLAIN).before(COUNT));
        uses.put("times", () -> ring().times(Integer.MAX_VALUE).before(COUNT));
        uses.put("inside", () -> ring().inside(Hooks.on(BELL).method("echo")).before(COUNT));
        uses.put("outermost", () -> ring().outermost().nonReentrant().before(COUNT));
        uses.put("onCompletion", () -> ring().onCompletion().after(COUNT));
        uses.put("logFailures", () -> ring().logFailures().before(FAIL));
        uses.put("filter", () -> Hooks.onAll(Bell.class).methods(RING).before(COUNT));
        uses.put("constructor", () -> Hooks.onAll(Bell.class).constructors().after(COUNT));
        uses.put(
                "wrapped constructor",
                () -> Hooks.onAll(Bell.class).constructors().around(WRAP));
        uses.put("reference", () -> Hooks.of(KNOCK).before(COUNT_KNOCK));
        uses.put("become", () -> Hooks.on(BELL).become(LOUD));
        uses.put(
                "pointcut",
                () -> Hooks.matching("execution(* *..FirstUses.Bell.ring())").before(COUNT));
        uses.put(
                "cflow",
                () -> Hooks.matching(
                                "execution(* *..FirstUses.Bell.ring()) && cflow(execution(* *..FirstUses.Bell.echo()))")
                        .before(COUNT));
        uses.put(
                "creation",
                () -> Hooks.onAll(StringBuilder.class)
                        .creations()
                        .calledFrom(wear())
                        .before(COUNT));
        uses.put("field write", () -> Hooks.on(BELL).field("scratches").before(COUNT));
        uses.put("field read", () -> Hooks.on(BELL).fieldReads("scratches").before(COUNT));
        uses.put(
                "native",
                () -> Hooks.onAll(System.class)
                        .method("nanoTime")
                        .calledFrom(wear())
                        .before(COUNT));
        uses.put(
                "by name",
                () -> Hooks.onAll(Bell.class.getName()).method("ring").before(COUNT));
        uses.put("aspect", () -> Hooks.on(BELL).aspect(LISTENER));
        return uses;
    }

    private static Selection<Bell> ring() {
        return Hooks.on(BELL).method("ring");
    }

    private static Selection<Bell> wear() {
        return Hooks.onAll(Bell.class).method("wear");
    }

    private static void count() {
        fired++;
    }

    private static int countedCall() {
        fired = 0;
        callAll();
        return fired;
    }

    private static void callAll() {
        new Bell().knock();
        BELL.echo();
        BELL.knock();
        BELL.wear();
    }

    private static void closeAll() {
        for (Hook hook : Hooks.active()) {
            hook.close();
        }
    }
}
