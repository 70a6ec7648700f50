package dev.hookweave.junit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.Hooks;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.extension.TestInstancePostProcessor;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What a parameterized test owns. */
class TemplateLifetimeTest {
    private static Probe probe;

    @BeforeEach
    void freshProbe() {
        probe = new Probe();
    }

    @ExtendWith(HookweaveExtension.class)
    static class Factories {
        static {
            probe.hook("static");
        }

        static Stream<Integer> numbers() {
            probe.hook("factory");
            return Stream.of(1, 2).peek(number -> probe.hook("lazy"));
        }

        @ParameterizedTest
        @MethodSource("numbers")
        void one(int number) {
            assertThat(probe.standing()).startsWith("static", "factory", "lazy").hasSize(2 + number);
        }

        @ParameterizedTest
        @MethodSource("numbers")
        void another(int number) {
            one(number);
        }
    }

    @Test
    void aFactorysHooksLastForItsInvocationsAndTheStaticInitialiserThatItStartsKeepsItsOwn() {
        Scenario.run(Factories.class).passed(4);

        assertThat(probe.standing()).isEmpty();
    }

    static class FailingFactory {
        static Stream<Integer> numbers() {
            probe.hook("factory");
            throw new IllegalStateException("with " + probe.standing());
        }

        @ParameterizedTest
        @MethodSource("numbers")
        @ExtendWith(HookweaveExtension.class)
        void neverRuns(int number) {}
    }

    @Test
    void aThrowingFactoryLeavesNoHookAndGivesUpItsThread() {
        assertThat(Scenario.run(FailingFactory.class).failures())
                .extracting(Throwable::getMessage)
                .containsExactly("with [factory]");

        probe.hook("later");
        assertThat(probe.standing()).containsExactly("later");
        assertThat(Hooks.on(probe.till).method("ring").explain()).doesNotContain("FailingFactory");
    }

    @ExtendWith(HookweaveExtension.class)
    static class Injected {
        @RegisterExtension
        static final TestInstancePostProcessor CONTAINER = (test, context) -> probe.hook("application");

        @RepeatedTest(1)
        void seesIt() {
            assertThat(probe.standing()).containsExactly("application");
        }
    }

    @Test
    void anApplicationThatAnotherExtensionStartsKeepsItsHooks() {
        Scenario.run(Injected.class).passed(1);

        assertThat(probe.standing()).containsExactly("application");
    }
}
