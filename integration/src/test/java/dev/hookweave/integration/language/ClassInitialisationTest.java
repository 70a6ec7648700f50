package dev.hookweave.integration.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookweave.Hooks;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(InWovenJvm.class)
class ClassInitialisationTest {
    private static final List<String> INITIALISED = new ArrayList<>();

    static class Lazy {
        static final int VALUE = compute();

        static {
            INITIALISED.add("Lazy");
        }

        static int compute() {
            return 1;
        }
    }

    static class SelfHooking {
        static final List<String> CALLS =
                Calls.to(Hooks.onAll(SelfHooking.class).method("compute"));
        static final int VALUE = compute(20);

        static int compute(int seed) {
            return seed + 1;
        }
    }

    static class Singleton {
        static final Singleton INSTANCE = new Singleton();
        static final String NAME;

        static {
            Hooks.on(INSTANCE).method("name").replace(call -> "hooked");
            NAME = INSTANCE.name();
        }

        String name() {
            return "plain";
        }
    }

    static class Parent {
        static final int FROM_CHILD = Child.compute();
    }

    static class Child extends Parent {
        static int compute() {
            return 1;
        }
    }

    static class Doomed {
        static final int VALUE = compute();

        static int compute() {
            return 1;
        }
    }

    @Test
    void hookingAClassDoesNotInitialiseItAndTheHookFiresInItsInitialiser() {
        Hooks.onAll(Lazy.class).method("compute").around(call -> (int) call.proceed() + 41);
        Hooks.explain(Lazy.class);

        assertThat(INITIALISED).isEmpty();
        assertThat(Lazy.VALUE).isEqualTo(42);
        assertThat(INITIALISED).containsExactly("Lazy");
    }

    @Test
    void anInitialiserCanHookItsOwnClass() {
        assertThat(SelfHooking.VALUE).isEqualTo(21);
        assertThat(SelfHooking.CALLS).containsExactly("compute[20]");
    }

    @Test
    void anInitialiserCanHookAnInstanceOfItsOwnClass() {
        assertThat(Singleton.NAME).isEqualTo("hooked");
    }

    @Test
    void aHookFiresInACycleOfInitialisers() {
        Hooks.onAll(Child.class).method("compute").around(call -> (int) call.proceed() + 1);

        assertThat(Child.compute()).isEqualTo(2);
        assertThat(Parent.FROM_CHILD).isEqualTo(2);
    }

    @Test
    void aHookThatThrowsFailsTheInitialiserLikeAnyException() {
        RuntimeException failure = new IllegalStateException();
        Hooks.onAll(Doomed.class).method("compute").disable(() -> failure);

        assertThatThrownBy(Doomed::new)
                .isInstanceOf(ExceptionInInitializerError.class)
                .cause()
                .isSameAs(failure);
    }
}
