package contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import dev.hookweave.Invocation;
import fixtures.Shape;
import fixtures.Square;
import java.lang.reflect.Method;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

/** User code that the library runs while it registers or selects, and that uses hooks in its turn. */
class ReentryTest extends Scenario {
    static class Rules {
        boolean accepts(Method method) {
            return method.getName().equals("area");
        }
    }

    static class Eager {
        static final int SEED;

        static {
            Hooks.onAll(Eager.class).method("seed").replace(call -> 9);
            SEED = seed();
        }

        static int seed() {
            return 1;
        }
    }

    static class Lazy {
        static {
            INITIALISED.set(true);
        }

        static void work() {}
    }

    static class Early {
        Early() {
            Hooks.on(this).method("size").replace(call -> 9);
        }

        int size() {
            return 1;
        }
    }

    static class Late extends Early {
        final int seen = size();
    }

    private static final AtomicBoolean INITIALISED = new AtomicBoolean();

    @Test
    void aFilterMayCallAHookedMethod() throws Exception {
        Rules rules = new Rules();
        Hooks.on(rules).method("accepts").around(Invocation::proceed);
        Hooks.onAll(Shape.class).methods(rules::accepts).result(log::add);

        new LateLoader().create("Tile").describe();

        assertThat(log).containsExactly(5);
    }

    @Test
    void aFilterThatThrowsOnALaterClassDoesNotBreakThatClass() throws Exception {
        try (Output output = new Output()) {
            Hooks.onAll(Square.class)
                    .methods(method -> {
                        if (method.getName().equals("glaze")) {
                            throw new IllegalStateException("unexpected method");
                        }
                        return true;
                    })
                    .before(noteName());

            assertThat(new LateLoader().create("Tile").area()).isEqualTo(5);
            assertThat(output.warnings()).isNotEmpty().allMatch(warning -> warning.contains("glaze"));
        }
        assertThat(log).containsExactly("area");
    }

    @Test
    void aStaticInitialiserCanHookItsOwnClass() {
        assertThat(Eager.SEED).isEqualTo(9);
    }

    @Test
    void hookingAClassDoesNotInitialiseIt() {
        Hooks.onAll(Lazy.class).method("work").before(noteName());
        assertThat(INITIALISED).isFalse();

        Lazy.work();

        assertThat(log).containsExactly("work");
    }

    @Test
    void aHookThatASuperclassConstructorMakesSurvivesTheSubclassConstructor() {
        Late late = new Late();

        assertThat(List.of(late.seen, late.size())).containsExactly(9, 9);
    }

    @Test
    void aConditionMayRemoveItsOwnHook() {
        Square square = new Square();
        Hooks.on(square)
                .method("area")
                .when(call -> {
                    closeHooks();
                    return true;
                })
                .replace(call -> 9);

        assertThat(List.of(square.area(), square.area())).containsExactly(9, 4);
    }

    @Test
    void aStackOverflowThroughAHookLeavesItWorking() {
        Square square = new Square();
        Hook endless = Hooks.on(square).method("area").before(call -> square.area());
        assertThatThrownBy(square::area).isInstanceOf(StackOverflowError.class);

        endless.close();
        Hooks.on(square).method("area").replace(call -> 9);

        assertThat(square.area()).isEqualTo(9);
    }
}
