package dev.hookweave.integration.attach;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.Hooks;
import dev.hookweave.integration.Jvm;
import dev.hookweave.junit.HookweaveExtension;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

/** The JUnit extension in a JVM that has no flag, as an IDE starts it. */
class AttachInJUnitTest {
    @ExtendWith(HookweaveExtension.class)
    static class MakesNoHook {
        @Test
        void passesOnlyWithTheAgent() {
            assertThat(Hooks.active()).isEmpty();
        }
    }

    @ExtendWith(HookweaveExtension.class)
    static class NeverAttaches {
        @BeforeEach
        void hook() {
            Hooks.onAll(Till.class).method("price").replace(call -> 0);
        }

        @Test
        void isNotReached() {
            assertThat(new Till().price("tea")).isZero();
        }
    }

    @ExtendWith(HookweaveExtension.class)
    static class Attaches {
        @BeforeAll
        static void attach() {
            Hooks.attach();
        }

        @RepeatedTest(2)
        void hasItsOwnHookAlone() {
            Hooks.onAll(Till.class).method("price").around(call -> (int) call.proceed() + 1);

            assertThat(new Till().price("tea")).isEqualTo(4);
        }
    }

    /** Runs the three classes above, and prints how each fares. */
    public static final class Ide {
        public static void main(String[] args) {
            for (Class<?> tests : List.of(MakesNoHook.class, NeverAttaches.class, Attaches.class)) {
                SummaryGeneratingListener listener = new SummaryGeneratingListener();
                LauncherFactory.create()
                        .execute(
                                LauncherDiscoveryRequestBuilder.request()
                                        .selectors(DiscoverySelectors.selectClass(tests))
                                        .build(),
                                listener);
                List<String> failures = listener.getSummary().getFailures().stream()
                        .map(failure -> failure.getException().toString().replace('\n', ' '))
                        .toList();
                System.out.println(tests.getSimpleName() + ": "
                        + listener.getSummary().getTestsSucceededCount() + " passed " + failures);
            }
        }
    }

    @Test
    void testsFailWithBothRemediesUntilOneOfThemAttaches() {
        Map<String, String> facts = Jvm.plain()
                .libraries("junit-jupiter-api", "junit-jupiter-engine", "junit-platform-commons", "opentest4j")
                .libraries("junit-platform-engine", "junit-platform-launcher", "assertj-core")
                .run(Ide.class)
                .facts();

        assertThat(List.of(facts.get("MakesNoHook"), facts.get("NeverAttaches")))
                .allSatisfy(outcome -> assertThat(outcome)
                        .startsWith("0 passed")
                        .contains("needs the Hookweave agent", "-javaagent:" + Jvm.JAR, "Hooks.attach()"));
        assertThat(facts).containsEntry("Attaches", "2 passed []");
    }
}
