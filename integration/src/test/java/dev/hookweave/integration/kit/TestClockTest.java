package dev.hookweave.integration.kit;

import static dev.hookweave.integration.kit.ClockRules.NOON;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Ticker;
import dev.hookweave.Hooks;
import dev.hookweave.integration.Jvm;
import dev.hookweave.integration.Run;
import dev.hookweave.junit.HookweaveExtension;
import dev.hookweave.junit.TestClock;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;

class TestClockTest {
    @ExtendWith(HookweaveExtension.class)
    static class Fails {
        @Test
        @Timeout(value = 1, unit = TimeUnit.SECONDS)
        void waitsForTheFrozenClock() throws InterruptedException {
            TestClock.frozenAt(NOON);
            while (!Instant.now().isAfter(NOON)) {
                Thread.sleep(10);
            }
        }

        @AfterAll
        static void printTheTime() {
            System.out.println("frozen after the failure: " + Instant.now().equals(NOON));
        }
    }

    @Test
    @Tag("each-jdk")
    void theClockKeepsItsRulesInAJvmWithNoFlagAndEndsWithATestThatTimesOut() {
        Run run = Ide.run(Jvm.plain().libraries("guava"), ClockRules.class, Fails.class);

        assertThat(run.out())
                .contains(
                        "10 passed, 1 failed", "waitsForTheFrozenClock() timed out", "frozen after the failure: false");
        assertThat(run.err()).doesNotContain("[hookweave]");
    }

    @Test
    @Tag("long")
    void theClockKeepsItsRulesUnderTheFlag() {
        Ide.assertPassed(Ide.run(Jvm.plain().agent("").libraries("guava"), ClockRules.class), 10);
    }

    public static final class TwoClocks {
        public static void main(String[] args) throws InterruptedException {
            Ticker library = Ticker.systemTicker();
            TestClock.frozenAt(NOON).close();
            System.out.println("the first has ended");
            Thread.sleep(2_000); // Other guards would be taken out meanwhile.
            long start = library.read();
            TestClock.frozenAt(NOON).advance(Duration.ofDays(1));
            System.out.println("days in the library: "
                    + Duration.ofNanos(library.read() - start).toDays());
        }
    }

    @Test
    @Tag("long")
    void aLaterClockWeavesNothing() {
        Run run = Jvm.plain()
                .agent("")
                .flags("-Xlog:redefine+class+load")
                .libraries("guava")
                .run(TwoClocks.class);

        assertThat(run.facts()).containsEntry("days in the library", "1");
        String[] parts = run.out().split("the first has ended", -1);
        assertThat(parts[0])
                .contains("redefined name=java.time.Instant", "redefined name=com.google.common.base.Ticker");
        assertThat(parts[1]).doesNotContain("redefined");
    }

    /** As a JUnit 4 test does in its {@code @BeforeClass}. */
    public static final class AttachesItself {
        public static void main(String[] args) {
            Hooks.attach();
            test();
            System.out.println("in main: " + (System.currentTimeMillis() == NOON.toEpochMilli()));
        }

        private static void test() {
            TestClock.frozenAt(NOON);
            System.out.println("in the test: " + (System.currentTimeMillis() == NOON.toEpochMilli()));
        }
    }

    @Test
    void onlyTheMethodThatAttachesMissesTheClockAndOneWarningSaysSo() {
        Run run = Jvm.plain().run(AttachesItself.class);

        assertThat(run.facts()).containsEntry("in the test", "true").containsEntry("in main", "false");
        assertThat(run.err().lines().filter(line -> line.contains("[hookweave]")))
                .singleElement()
                .asString()
                .contains("misses System.currentTimeMillis()", "AttachesItself.main(TestClockTest.java:");
    }
}
