package dev.hookweave.integration.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertThrows;

import dev.hookweave.HookGroup;
import dev.hookweave.Hooks;
import dev.hookweave.Selection;
import dev.hookweave.integration.Jvm;
import dev.hookweave.junit.Gate;
import dev.hookweave.junit.Recorder;
import dev.hookweave.junit.TestClock;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.After;
import org.junit.Before;
import org.junit.BeforeClass;
import org.junit.Test;
import org.junit.runner.JUnitCore;

/** The kit under JUnit 4, in a JVM that has neither a flag nor Jupiter. */
class OtherFrameworksTest {
    static final class Mailer {
        String send() {
            return "sent";
        }
    }

    public static class UnderJUnit4 {
        private final HookGroup hooks = new HookGroup("test");

        @BeforeClass
        public static void attach() {
            Hooks.attach();
        }

        @After
        public void closeHooks() {
            hooks.close();
        }

        @Before
        public void noHookIsLeft() {
            assertEquals(List.of(), Hooks.active());
        }

        @Test
        public void anEnvironmentVariable() {
            hooks.onAll(System.class)
                    .method("getenv")
                    .withParameters(String.class)
                    .when(call -> "SHOP_REGION".equals(call.arg(0)))
                    .replace(call -> "north");

            assertEquals("north", System.getenv("SHOP_REGION"));
            assertNull(System.getenv().get("SHOP_REGION"));
        }

        @Test
        public void aHookDoesNotCountACallThatAnEarlierOneHasStopped() {
            Mailer mailer = new Mailer();
            Selection<Mailer> send = hooks.on(mailer).method("send");
            send.once().before(call -> {
                throw new IOException("refused");
            });
            send.once().before(call -> {
                throw new IOException("timed out");
            });

            assertEquals(
                    "refused", assertThrows(IOException.class, mailer::send).getMessage());
            assertEquals(
                    "timed out", assertThrows(IOException.class, mailer::send).getMessage());
            assertEquals("sent", mailer.send());
        }

        @Test
        public void theKitNeedsNoJupiter() {
            Mailer mailer = new Mailer();
            Recorder<Mailer> sends = Recorder.of(hooks.on(mailer).method("send"));
            Gate gate = Gate.before(hooks.on(mailer).method("send"));
            try (TestClock clock = TestClock.frozenAt(Instant.EPOCH)) {
                var unused = CompletableFuture.supplyAsync(mailer::send);
                gate.awaitArrival(Duration.ofMinutes(1));
                gate.release();

                assertEquals(
                        "sent", sends.await(1, Duration.ofMinutes(1)).get(0).result());
                assertEquals(0, System.currentTimeMillis());
            }
        }
    }

    @org.junit.jupiter.api.Test
    void aGroupThatIsClosedAfterEachTestStandsInForTheExtension() {
        assertThat(Jvm.plain()
                        .libraries("junit", "hamcrest-core")
                        .run(JUnitCore.class, UnderJUnit4.class.getName())
                        .succeeded()
                        .out())
                .contains("OK (3 tests)");
    }
}
