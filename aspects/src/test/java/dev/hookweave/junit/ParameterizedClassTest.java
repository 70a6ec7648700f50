package dev.hookweave.junit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.HookGroup;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a parameterized class and each of its invocations own. These need JUnit 5.13. */
class ParameterizedClassTest {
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
    @ParameterizedClass
    @MethodSource("numbers")
    static class Invoked {
        Invoked(int number) {}

        static Stream<Integer> numbers() {
            probe.hook("factory");
            return Stream.of(1, 2);
        }

        @BeforeParameterizedClassInvocation
        static void before(int number, HookGroup hooks) {
            probe.hook("plain");
            probe.hook(hooks, "group");
        }

        @RepeatedTest(2)
        void seesThoseOfItsInvocation() {
            assertThat(probe.standing()).containsExactly("factory", "plain", "group");
        }

        @AfterParameterizedClassInvocation
        static void after() {
            probe.hook("after");
            assertThat(probe.standing()).containsExactly("factory", "plain", "group", "after");
        }
    }

    @Test
    void anInvocationOwnsTheHooksMadeAroundItAndTheClassThoseOfItsFactory() {
        Scenario.run(Invoked.class).passed(4);
    }

    @ExtendWith(HookweaveExtension.class)
    @ParameterizedClass
    @ValueSource(ints = {1, 2})
    static class Outer {
        static {
            probe.hook("static");
        }

        Outer(int number) {}

        @BeforeParameterizedClassInvocation
        static void before() {
            probe.hook("outer");
        }

        @Nested
        @ParameterizedClass
        @ValueSource(ints = {1, 2})
        class Inner {
            Inner(int number) {}

            @BeforeParameterizedClassInvocation
            static void before() {
                probe.hook("inner");
            }

            @Test
            void seesThoseOfBothInvocations() {
                assertThat(probe.standing()).containsExactly("static", "outer", "inner");
            }
        }
    }

    @Test
    void invocationsNest() {
        Scenario.run(Outer.class).passed(4);
    }
}
