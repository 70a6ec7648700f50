package dev.hookweave.integration.attach;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Jvm;
import dev.hookweave.integration.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;

@EnabledForJreRange(minVersion = 21)
class VirtualThreadTraceTest {
    private static final int CALLS = 300;

    static final class Program {
        public static void main(String[] args) throws Exception {
            Runnable work = () -> {
                for (int call = 0; call < CALLS; call++) {
                    step();
                }
            };
            ((Thread) Thread.class
                            .getMethod("startVirtualThread", Runnable.class)
                            .invoke(null, work))
                    .join();
        }

        static void step() {}
    }

    /** Each line pins the thread through a method handle, which the JDK rebuilds once it has been called often. */
    @Test
    void everyCallOnAVirtualThreadIsTraced() {
        Run run = Jvm.plain()
                .agent("trace=execution(* " + Program.class.getName() + ".step())")
                .run(Program.class.getName());

        assertThat(run.succeeded().err().lines()).hasSize(CALLS).allMatch(line -> line.contains("Program.step() ("));
    }
}
