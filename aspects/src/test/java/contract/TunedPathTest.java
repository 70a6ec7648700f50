package contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.Callback;
import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import dev.hookweave.Interceptor;
import dev.hookweave.Selection;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A hot method gets its own copy of the call path, whose calls are instances of a hidden class. */
class TunedPathTest extends Scenario {
    private static final int HOT = 1_000;

    static class Lathe {
        Lathe() {}

        int turn(int depth) {
            return Math.negateExact(depth);
        }

        static void oil() {}
    }

    private final Lathe lathe = new Lathe();
    private boolean tuned;
    private final Callback<Object> look = call -> tuned = call.getClass().isHidden();
    private final Interceptor<Object> lookAndProceed = call -> {
        look.on(call);
        return call.proceed();
    };

    private void assertGetsTuned(Hook hook, Runnable call) {
        try (hook) {
            tuned = false;
            for (int i = 0; i < HOT; i++) {
                call.run();
            }
            assertThat(tuned).as("%s is on the tuned path", hook).isTrue();
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void everyStepAndModifierGetsTuned(boolean classWide) {
        Selection<Lathe> turn = (classWide ? Hooks.onAll(Lathe.class) : Hooks.on(lathe)).method("turn");
        Runnable call = () -> lathe.turn(1);

        assertGetsTuned(turn.before(look), call);
        assertGetsTuned(turn.around(lookAndProceed), call);
        assertGetsTuned(turn.replace(lookAndProceed), call);
        assertGetsTuned(turn.after(look), call);
        assertGetsTuned(turn.always(look), call);
        assertGetsTuned(turn.skip(1).times(2 * HOT).before(look), call);
        assertGetsTuned(turn.outermost().nonReentrant().around(lookAndProceed), call);
    }

    @Test
    void constructorsStaticMethodsAndPointcutsGetTuned() {
        assertGetsTuned(Hooks.onAll(Lathe.class).constructors().before(look), Lathe::new);
        assertGetsTuned(Hooks.onAll(Lathe.class).method("oil").before(look), Lathe::oil);
        assertGetsTuned(
                Hooks.matching("execution(* contract.TunedPathTest.Lathe.turn(..))")
                        .before(look),
                () -> lathe.turn(1));
    }

    static class Press {
        void stamp() {}
    }

    @Test
    void moreObserversThanTheTunedPathUnrollsAllRunInOrder() {
        Selection<Press> stamp = Hooks.onAll(Press.class).method("stamp");
        List<String> expected = new ArrayList<>();
        for (int i = 0; i < 40; i++) {
            expected.add("observer " + i);
            if (i < 20) {
                stamp.before(note("observer " + i));
            } else {
                stamp.after(note("observer " + i));
            }
        }
        stamp.after(look);

        for (int i = 0; i < HOT; i++) {
            log.clear();
            new Press().stamp();
        }

        assertThat(tuned).isTrue();
        assertThat(log).isEqualTo(expected);
    }
}
