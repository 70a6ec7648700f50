package dev.hookweave.junit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.HookGroup;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.ExtendWith;

/** What a test class and a test instance own. */
class ClassLifetimeTest {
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
    static class Shared {
        @BeforeAll
        static void before(HookGroup hooks) {
            probe.hook(hooks, "group");
            probe.hook("plain");
        }

        @RepeatedTest(2)
        void seesThem() {
            assertThat(probe.standing()).containsExactly("group", "plain");
        }

        @Nested
        class Inner {
            @Test
            void seesThem() {
                assertThat(probe.standing()).containsExactly("group", "plain");
            }
        }

        @AfterAll
        static void after() {
            probe.hook("after");
            assertThat(probe.standing()).containsExactly("group", "plain", "after");
        }
    }

    @Test
    void hooksFromBeforeAllLastForTheClass() {
        Scenario.run(Shared.class).passed(3);
    }

    @ExtendWith(HookweaveExtension.class)
    static class Constructed {
        static {
            probe.hook("static");
        }

        Constructed(HookGroup hooks) {
            probe.hook(hooks, "group");
            probe.hook("outer");
        }

        @Test
        @Disabled("JUnit 5 creates an instance even so")
        void neverRuns() {}

        @RepeatedTest(2)
        void seesOnlyItsOwn() {
            assertThat(probe.standing()).containsExactly("static", "group", "outer");
        }

        @Nested
        class Inner {
            Inner() {
                probe.hook("inner");
            }

            @RepeatedTest(2)
            void seesOnlyItsOwn() {
                assertThat(probe.standing()).containsExactly("static", "group", "outer", "inner");
            }
        }
    }

    @Test
    void aConstructorsHooksEndWithTheInstanceAndAStaticInitialisersWithTheClass() {
        Scenario.run(Constructed.class).passed(4);
    }

    @ExtendWith(HookweaveExtension.class)
    @TestInstance(TestInstance.Lifecycle.PER_CLASS)
    static class PerClass {
        PerClass() {
            probe.hook("constructor");
        }

        @RepeatedTest(2)
        void seesIt() {
            assertThat(probe.standing()).containsExactly("constructor");
        }
    }

    @Test
    void aSharedInstanceKeepsItsConstructorsHooks() {
        Scenario.run(PerClass.class).passed(2);
    }

    @ExtendWith(HookweaveExtension.class)
    static class Unconstructable {
        Unconstructable() {
            probe.hook("constructor");
            throw new IllegalStateException("with " + probe.standing());
        }

        @RepeatedTest(2)
        void neverRuns() {}
    }

    @Test
    void aThrowingConstructorLeavesNoHook() {
        assertThat(Scenario.run(Unconstructable.class).failures())
                .extracting(Throwable::getMessage)
                .containsExactly("with [constructor]", "with [constructor]");
    }

    @ExtendWith(HookweaveExtension.class)
    static class Unprepared {
        @BeforeAll
        static void before() {
            probe.hook("class");
            throw new IllegalStateException("with " + probe.standing());
        }

        @Test
        void neverRuns() {}
    }

    @Test
    void aThrowingBeforeAllLeavesNoHook() {
        assertThat(Scenario.run(Unprepared.class).failures())
                .extracting(Throwable::getMessage)
                .containsExactly("with [class]");
    }
}
