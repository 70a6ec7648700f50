package dev.hookweave.integration.libraries;

import static dev.hookweave.integration.libraries.GuavaSuiteRun.CALLS;
import static dev.hookweave.integration.libraries.GuavaSuiteRun.FAILURE;
import static dev.hookweave.integration.libraries.GuavaSuiteRun.METHODS;
import static dev.hookweave.integration.libraries.GuavaSuiteRun.SUITE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Jvm;
import dev.hookweave.integration.libraries.GuavaSuiteRun.Hooking;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** Guava's own contract tests, on a Guava that is woven because a hook reaches it. */
@Tag("long")
class GuavaTestlibTest {
    private static final String NOT_THE_TESTS = "exclude=com.google.common.collect.testing:com.google.common.testing";
    private static final Jvm WOVEN = Jvm.plain().agent(NOT_THE_TESTS);

    @Nested
    class QuickSuites extends Rules {
        QuickSuites() {
            super("quick");
        }

        @Test
        void theSuitesNoticeAHookThatChangesAnAnswer() {
            assertThat(run(WOVEN, Hooking.WRONG_ANSWER).on(FAILURE))
                    .anyMatch(line -> line.contains("testContains_yes"));
        }
    }

    @Nested
    class OtherSuites extends Rules {
        OtherSuites() {
            super("rest");
        }

        @Test
        void resultsAreTheSameWithFieldWritesAndInheritedMethodsWoven() {
            Jvm widened = Jvm.plain().agent("fields=com.google.common,inherited=com.google.common," + NOT_THE_TESTS);

            assertSameResults(run(widened, Hooking.PASS_THROUGH));
        }
    }

    @TestInstance(TestInstance.Lifecycle.PER_CLASS)
    abstract static class Rules {
        private final String suites;
        private Report plain;

        Rules(String suites) {
            this.suites = suites;
        }

        @BeforeAll
        void runWithoutTheAgent() {
            plain = run(Jvm.plain(), Hooking.NONE);
            assertThat(plain.on(FAILURE)).isEmpty();
        }

        @Test
        void resultsAreTheSameWhileIdle() {
            assertSameResults(run(Jvm.plain().agent("include=com.google.common," + NOT_THE_TESTS), Hooking.NONE));
        }

        @Test
        void resultsAreTheSameWithAnAroundOnEveryMethod() {
            Report hooked = run(WOVEN, Hooking.PASS_THROUGH);

            assertSameResults(hooked);
            assertThat(hooked.sum(CALLS)).as("hooks fired").isGreaterThan(plain.sum(SUITE));
            assertThat(hooked.sum(METHODS)).as("methods whose hook fired").isGreaterThan(100);
            System.out.printf(
                    "guava-testlib: %d suites, %d tests, %d hooks fired in %d methods%n",
                    hooked.count(SUITE), hooked.sum(SUITE), hooked.sum(CALLS), hooked.sum(METHODS));
        }

        void assertSameResults(Report woven) {
            assertThat(woven.on(FAILURE)).isEmpty();
            assertThat(woven.on(SUITE)).isNotEmpty().isEqualTo(plain.on(SUITE));
        }

        Report run(Jvm jvm, Hooking hooking) {
            return new Report(
                    jvm.libraries("guava", "failureaccess", "guava-testlib", "jspecify", "junit", "hamcrest-core")
                            .run(GuavaSuiteRun.class, hooking.name(), suites)
                            .quietLines());
        }
    }
}
