package dev.hookweave.junit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.extension.TestInstancePostProcessor;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Hooks that are made before a test begins, also where it never does. */
class PreparationTest {
    private static Probe probe;

    @BeforeEach
    void freshProbe() {
        probe = new Probe();
    }

    @AfterEach
    void noHookOutlivesItsScenario() {
        assertThat(probe.standing()).isEmpty();
    }

    static class StaticField {
        @RegisterExtension
        static final HookweaveExtension HOOKWEAVE = new HookweaveExtension();

        static {
            probe.hook("static");
        }

        @RepeatedTest(2)
        void seesIt() {
            assertThat(probe.standing()).containsExactly("static");
        }
    }

    @ExtendWith(HookweaveExtension.class)
    static class OtherField {
        static {
            probe.hook("static");
        }

        @RegisterExtension
        static final BeforeEachCallback OTHER = context -> {};

        @RepeatedTest(2)
        void seesIt() {
            assertThat(probe.standing()).containsExactly("static");
        }
    }

    static class InstanceField {
        @RegisterExtension
        final HookweaveExtension hookweave = new HookweaveExtension();

        InstanceField() {
            probe.hook("instance");
        }

        @Test
        @Disabled("JUnit 5 creates an instance even so")
        void neverRuns() {}

        @RepeatedTest(2)
        void seesOnlyItsOwn() {
            assertThat(probe.standing()).containsExactly("instance");
        }
    }

    @TestInstance(TestInstance.Lifecycle.PER_CLASS)
    static class SharedInstanceField extends InstanceField {}

    @ExtendWith(HookweaveExtension.class)
    static class Twice extends InstanceField {}

    @ParameterizedTest
    @ValueSource(
            classes = {StaticField.class, OtherField.class, InstanceField.class, SharedInstanceField.class, Twice.class
            })
    void anInitialiserBesideARegisteredExtensionKeepsItsScope(Class<?> tests) {
        Scenario.run(tests).passed(2);
    }

    @ExtendWith(HookweaveExtension.class)
    static class FailingInner {
        FailingInner() {
            probe.hook("outer");
        }

        @Nested
        class Inner {
            Inner() {
                throw new IllegalStateException("with " + probe.standing());
            }

            @RepeatedTest(2)
            void neverRuns() {}
        }
    }

    @TestInstance(TestInstance.Lifecycle.PER_CLASS)
    static class SharedOuter extends FailingInner {}

    @ParameterizedTest
    @ValueSource(classes = {FailingInner.class, SharedOuter.class})
    void anOuterInstanceEndsWithAFailedNestedConstructorUnlessItIsShared(Class<?> tests) {
        assertThat(Scenario.run(tests).failures())
                .extracting(Throwable::getMessage)
                .containsExactly("with [outer]", "with [outer]");
    }

    @ExtendWith(HookweaveExtension.class)
    static class FailingInjection {
        static final AtomicBoolean FIRST = new AtomicBoolean(true);

        @RegisterExtension
        static final TestInstancePostProcessor INJECTOR = (test, context) -> {
            if (FIRST.getAndSet(false)) {
                throw new IllegalStateException("not injected");
            }
        };

        FailingInjection() {
            probe.hook("instance");
        }

        @RepeatedTest(2)
        void seesOnlyItsOwn() {
            assertThat(probe.standing()).containsExactly("instance");
        }
    }

    @Test
    void anInstanceThatJUnitAbandonsEndsBeforeTheNextTest() {
        assertThat(Scenario.run(FailingInjection.class).failures())
                .extracting(Throwable::getMessage)
                .containsExactly("not injected");
    }
}
