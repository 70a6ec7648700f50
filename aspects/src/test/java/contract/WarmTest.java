package contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.hookweave.Hooks;
import dev.hookweave.Invocation;
import dev.hookweave.Selection;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What the model's programs do not try on compiled methods: new subclasses, wrong types and kept calls. */
class WarmTest extends Scenario {
    private static final int MILLION = 1_000_000;

    static class Meter {
        int next(int value) {
            return Math.addExact(value, 1);
        }
    }

    static class DoubleMeter extends Meter {
        @Override
        int next(int value) {
            return super.next(super.next(value));
        }
    }

    private final Meter meter = new Meter();
    private final Selection<Meter> next = Hooks.on(meter).method("next");
    private final Selection<Meter> everyNext = Hooks.onAll(Meter.class).method("next");
    private int count;

    private static int warmUp(Meter meter) {
        int value = 0;
        for (int i = 0; i < MILLION; i++) {
            value = meter.next(value);
        }
        return value;
    }

    @Test
    void aWarmClassHookStillFiresOncePerCallForANewSubclass() {
        everyNext.before(call -> count++);
        warmUp(meter);

        assertThat(warmUp(new DoubleMeter())).isEqualTo(2 * MILLION);
        assertThat(count).isEqualTo(2 * MILLION);
    }

    @Test
    void errorsKeepTheirRulesAfterAMillionCalls() {
        next.around(call -> call.arg(0, Integer.class) < 0 ? "negative" : call.proceed());
        next.after(call -> count++);
        next.error(log::add);
        warmUp(meter);

        Throwable overflow = catchThrowable(() -> meter.next(Integer.MAX_VALUE));

        assertThat(overflow).isInstanceOf(ArithmeticException.class);
        assertThat(log).containsExactly(overflow);
        assertRefusal(() -> meter.next(-1)).contains("next", "int", "String", "WarmTest.java");
        assertThat(count).isEqualTo(MILLION);
    }

    @Test
    void warmCallsThatAreKeptAreNeverReused() throws Throwable {
        List<Invocation<Meter>> kept = new ArrayList<>();
        next.around(call -> {
            if (++count > MILLION - 2) {
                kept.add(call);
            }
            return call.proceed();
        });

        warmUp(meter);

        assertThat(List.of(kept.get(0).proceed(), kept.get(1).proceed())).containsExactly(MILLION - 1, MILLION);
    }
}
