package dev.hookweave.integration.leaks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import dev.hookweave.integration.Jvm;
import java.lang.Thread.State;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("long")
class SleepingSweeperTest {
    @Test
    void theSweeperSleepsWhileHooksStandAndEndsWhenTheyAreClosedOrCollected() {
        assertThat(Jvm.plain().flags("-Xmn64m").agent("").run(Program.class).quietLines())
                .containsExactly("WAITING", "TERMINATED", "WAITING", "TERMINATED");
    }

    static final class Program {
        void work() {}

        public static void main(String[] args) throws InterruptedException {
            Hook hook = Hooks.onAll(Program.class).method("work").before(call -> {});
            Thread sweeper = sweeper();
            await(sweeper, State.WAITING);
            hook.close();
            await(sweeper, State.TERMINATED);

            Program[] held = {new Program()};
            Hooks.on(held[0]).method("work").before(call -> {});
            sweeper = sweeper();
            await(sweeper, State.WAITING);
            held[0] = null;
            System.gc();
            await(sweeper, State.TERMINATED);
        }

        private static Thread sweeper() {
            return Thread.getAllStackTraces().keySet().stream()
                    .filter(thread -> thread.getName().equals("hookweave-sweeper"))
                    .findFirst()
                    .orElseThrow();
        }

        private static void await(Thread thread, State state) throws InterruptedException {
            for (int waited = 0; thread.getState() != state && waited < 3_000; waited++) {
                Thread.sleep(10);
            }
            System.out.println(thread.getState());
        }
    }
}
