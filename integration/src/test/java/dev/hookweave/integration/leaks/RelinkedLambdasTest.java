package dev.hookweave.integration.leaks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import dev.hookweave.integration.Jvm;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** After each retransformation the JVM makes the classes of a class's lambdas again, and keeps the earlier ones. */
class RelinkedLambdasTest {
    @Test
    @Tag("long")
    void hooksThatComeAndGoMakeABoundedNumberOfThem() {
        assertThat(Jvm.plain().agent("").run(Cycles.class).facts())
                .containsEntry("fired", "5")
                .containsEntry("new classes in the last two cycles", "0");
    }

    static final class Service {
        Runnable task() {
            return () -> {};
        }
    }

    @Retention(RetentionPolicy.RUNTIME)
    @interface Mark {}

    /** It has no lambda, so it is restored every time, which shows when a cycle is over. */
    @Mark
    static final class Clock {
        void tick() {}
    }

    static final class Cycles {
        private static int fired;

        public static void main(String[] args) throws InterruptedException {
            Service service = new Service();
            Set<Class<?>> made = new HashSet<>();
            int early = 0;
            for (int cycle = 1; cycle <= 5; cycle++) {
                try (Hook hook = Hooks.on(service).method("task").before(call -> fired++)) {
                    made.add(service.task().getClass());
                }
                awaitRestore();
                made.add(service.task().getClass());
                early = cycle == 3 ? made.size() : early;
            }
            System.out.println("fired: " + fired);
            System.out.println("new classes in the last two cycles: " + (made.size() - early));
        }

        /** A class reads its annotations anew once it has been retransformed. */
        private static void awaitRestore() throws InterruptedException {
            Hook hook = Hooks.onAll(Clock.class).method("tick").before(call -> {});
            Mark whileWoven = Clock.class.getAnnotation(Mark.class);
            hook.close();
            for (int attempt = 0; Clock.class.getAnnotation(Mark.class) == whileWoven; attempt++) {
                if (attempt == 1_000) {
                    throw new AssertionError("a class without lambdas was not restored");
                }
                Thread.sleep(20);
            }
        }
    }
}
