package dev.hookweave.integration.kit;

import static dev.hookweave.integration.kit.ClockRules.NOON;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.Hooks;
import dev.hookweave.integration.Jvm;
import dev.hookweave.integration.Run;
import dev.hookweave.junit.HookweaveExtension;
import dev.hookweave.junit.TestClock;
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
