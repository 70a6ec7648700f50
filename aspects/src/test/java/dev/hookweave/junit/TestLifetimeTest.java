package dev.hookweave.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.hookweave.Behavior;
import dev.hookweave.Hook;
import dev.hookweave.HookGroup;
import dev.hookweave.Hooks;
import fixtures.junit.Till;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;

/** What a single test owns. Each scenario asserts which hooks stand while it runs. */
class TestLifetimeTest {
    private static Probe probe;

    @BeforeEach
    void freshProbe() {
        probe = new Probe();
    }

    @AfterEach
    void noHookOutlivesItsScenario() {
        assertThat(probe.standing()).isEmpty();
    }

    @ExtendWith(HookweaveExtension.class)
    static class Repeated {
        @BeforeEach
        void before(HookGroup hooks) {
            probe.hook(hooks, "before");
        }

        @RepeatedTest(2)
        void hooks(HookGroup hooks) {
            probe.hook(hooks, "group");
            probe.hook("plain");
            Hooks.of(probe.till::ring).before(price -> probe.fire("reference"));
        }

        @AfterEach
        void after() {
            probe.hook("after");
            assertThat(probe.standing()).containsExactly("before", "group", "plain", "reference", "after");
        }
    }

    @Test
    void hooksLastThroughAfterEachAndNeverReachTheNextTest() {
        Scenario.run(Repeated.class).passed(2);
    }

    static class Failing {
        @Test
        @ExtendWith(HookweaveExtension.class)
        void fails(HookGroup hooks) {
            probe.hook(hooks, "group");
            probe.hook("plain");
            throw new IllegalStateException("with " + probe.standing());
        }
    }

    @Test
    void aFailingTestsHooksAreClosed() {
        assertThat(Scenario.run(Failing.class).failures())
                .extracting(Throwable::getMessage)
                .containsExactly("with [group, plain]");
    }

    @ExtendWith(HookweaveExtension.class)
    static class Becoming {
        static final Behavior<Till> LOUD =
                Behavior.of(Till.class, "loud", till -> till.method("ring").before(call -> probe.fire("loud")));

        @RepeatedTest(2)
        void becomes() {
            assertThat(probe.standing()).isEmpty();
            Hooks.on(probe.till).become(LOUD);
            assertThat(probe.standing()).containsExactly("loud");
        }
    }

    @Test
    void aBehaviorEndsWithTheTestThatChoseIt() {
        Scenario.run(Becoming.class).passed(2);
    }

    @ExtendWith(HookweaveExtension.class)
    static class Moved {
        @RepeatedTest(2)
        @Timeout(value = 1, unit = TimeUnit.HOURS, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
        void hooks() {
            probe.hook("plain");
            assertThat(probe.standing()).containsExactly("plain");
        }
    }

    @Test
    void aTestMovedToAnotherThreadStillOwnsItsHooks() {
        Scenario.run(Moved.class).passed(2);
    }

    @ExtendWith(HookweaveExtension.class)
    static class Dynamic {
        @TestFactory
        Stream<DynamicTest> tests() {
            return Stream.of("lazy").flatMap(name -> {
                probe.hook(name);
                return Stream.of("first", "second").map(test -> dynamicTest(test, () -> check(test)));
            });
        }

        private void check(String test) {
            probe.hook(test);
            assertThat(probe.standing()).containsExactly("lazy", test);
        }
    }

    @Test
    void eachDynamicTestOwnsItsHooksAndTheFactoryOwnsTheRest() {
        Scenario.run(Dynamic.class).passed(2);
    }

    @ExtendWith(HookweaveExtension.class)
    static class Delegating {
        static final HookGroup OWN = new HookGroup("own");
        static Hook foreign;

        @Test
        void hooks(HookGroup hooks) {
            CompletableFuture.runAsync(
                            () -> {
                                probe.hook(hooks, "parameter");
                                foreign = Hooks.on(probe.till).method("ring").before(call -> probe.fire("foreign"));
                            },
                            task -> new Thread(task).start())
                    .join();
            probe.hook(OWN, "own");
        }
    }

    @Test
    void plainHooksOfOtherThreadsAndHooksOfOtherGroupsAreLeftAlone() {
        Scenario.run(Delegating.class).passed(1);

        assertThat(probe.standing()).containsExactly("foreign", "own");
        Delegating.foreign.close();
        Delegating.OWN.close();
    }
}
