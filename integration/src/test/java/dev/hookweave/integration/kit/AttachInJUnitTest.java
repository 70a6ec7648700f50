package dev.hookweave.integration.kit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.Hooks;
import dev.hookweave.integration.Jvm;
import dev.hookweave.integration.Run;
import dev.hookweave.junit.HookweaveExtension;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The JUnit extension in a JVM that has no flag, as an IDE starts it. */
class AttachInJUnitTest {
    static final class Till {
        int total;

        int price() {
            return 3;
        }
    }

    static class Registers {
        @RegisterExtension
        static final HookweaveExtension EXTENSION = new HookweaveExtension();

        static {
            Hooks.onAll(Till.class).method("price").replace(call -> 0);
        }

        @Test
        void hasTheHookOfItsInitialiserAndOneOnAUseInTheTestItself() {
            Till till = new Till();
            List<Object> written = new ArrayList<>();
            Hooks.on(till).field("total").before(call -> written.add(call.arg(0)));

            till.total = till.price();

            assertThat(written).containsExactly(0);
        }
    }

    @ExtendWith(HookweaveExtension.class)
    static class MakesNoHook {
        @Test
        void passesOnlyWithTheAgent() {
            assertThat(Hooks.active()).isEmpty();
        }
    }

    @ExtendWith(HookweaveExtension.class)
    static class HooksEachTest {
        @BeforeEach
        void hook() {
            Hooks.onAll(Till.class).method("price").around(call -> (int) call.proceed() + 1);
        }

        @RepeatedTest(2)
        void hasItsOwnHookAlone() {
            assertThat(new Till().price()).isEqualTo(4);
        }
    }

    static class AttachesToo extends HooksEachTest {
        @BeforeAll
        static void attach() {
            Hooks.attach();
        }
    }

    @Test
    void theExtensionAttachesTheAgent() {
        Ide.assertPassed(
                Ide.run(Jvm.plain(), Registers.class, MakesNoHook.class, HooksEachTest.class, AttachesToo.class), 6);
    }

    @Test
    void whereTheJvmForbidsThatEachTestFailsWithTheCauseAndTheFlag() {
        Run run = Ide.run(Jvm.plain().flags("-XX:-EnableDynamicAgentLoading"), MakesNoHook.class, HooksEachTest.class);

        assertThat(run.out()).contains("0 passed, 3 failed");
        assertThat(run.out().split("MethodSource", -1))
                .filteredOn(failure -> failure.contains("needs the Hookweave agent"))
                .hasSize(3)
                .allSatisfy(
                        failure -> assertThat(failure).contains("EnableDynamicAgentLoading", "-javaagent:" + Jvm.JAR));
    }
}
