package dev.hookweave.integration.weaver;

import static dev.hookweave.integration.weaver.Day.show;

import com.sun.management.ThreadMXBean;
import dev.hookweave.Callback;
import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import dev.hookweave.integration.weaver.woven.Priced;
import dev.hookweave.integration.weaver.woven.Scale;
import dev.hookweave.integration.weaver.woven.Till;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;

/** Tries what only the agent can do, and counts what an idle method allocates. */
final class Limits {
    private static final Callback<Object> NOTHING = call -> {};
    private static final int CALLS = 10_000;

    private Limits() {}

    static class Forged extends Till {
        Forged() {
            super("Eve");
        }

        @Override
        public int ring(int cents) {
            return 0;
        }
    }

    static void print(Till till) {
        show("unwoven class", () -> Hooks.onAll(Limits.class).method("print").before(NOTHING));
        show("unwoven override", () -> Hooks.on(new Forged()).method("ring").before(NOTHING));
        show(
                "unwoven in a pointcut",
                () -> Hooks.matching("execution(* " + Day.class.getName() + ".main(..))")
                        .before(NOTHING));
        show("JDK", () -> Hooks.on(new ArrayList<>()).method("clear").before(NOTHING));
        show("inherited from the JDK", () -> Hooks.on(till).method("toString").before(NOTHING));
        show(
                "includingJdk",
                () -> Hooks.matching("execution(* java.time.Instant.now())")
                        .includingJdk()
                        .before(NOTHING));
        show("field", () -> Hooks.on(till).field("sales").before(NOTHING));
        show("field read", () -> Hooks.on(till).fieldReads("sales").before(NOTHING));
        show("creation", () -> Hooks.onAll(Till.class).creations().before(NOTHING));
        show(
                "calledFrom",
                () -> Hooks.on(till)
                        .method("taxed")
                        .calledFrom(Hooks.on(till).method("ring"))
                        .before(NOTHING));
        show("native", () -> Hooks.on(till).method("beep").before(NOTHING));
        show("wrapped constructor", () -> Hooks.onAll(Till.class).constructors().around(call -> call.proceed()));
        show("skipped constructor", () -> Hooks.onAll(Till.class).constructors().replaceVoid(NOTHING));
        show(
                "static initialiser",
                () -> Hooks.onAll(Till.class).staticInitializer().before(NOTHING));
        show("by name", () -> Hooks.onAll("com.acme.Plugin").method("start").before(NOTHING));
        show("attach", () -> {
            Hooks.attach();
            return "attached";
        });
        show("explain class", () -> Hooks.explain(Till.class));
        show(
                "explain interface",
                () -> Hooks.onAll(Priced.class).method("price").explain());
        Hooks.matching("execution(* org.jspecify..*(..))").before(NOTHING).close();

        try (Hook elsewhere = Hooks.onAll(Scale.class).method("weigh").before(NOTHING);
                Hook beside = Hooks.on(till).method("print").before(NOTHING)) {
            show("idle beside hooks allocates", () -> allocates(till, 600));
        }
        try (Hook hook = Hooks.on(till).method("ring").before(NOTHING)) {
            show("hooked allocates", () -> allocates(till, 2));
        }
        show("idle again allocates", () -> allocates(till, 600));
    }

    /** Whether every round allocates. A method turns idle a moment after its last hook is closed. */
    private static boolean allocates(Till till, int rounds) throws InterruptedException {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        for (int round = 0; round < rounds; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int i = 0; i < CALLS; i++) {
                till.ring(1_000 + i);
            }
            if (threads.getCurrentThreadAllocatedBytes() - before < CALLS) {
                return false;
            }
            Thread.sleep(100);
        }
        return true;
    }
}
