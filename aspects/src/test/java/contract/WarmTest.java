package contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import dev.hookweave.Invocation;
import dev.hookweave.Selection;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The rules again, on methods that the JIT has compiled with their hooks. */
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
    private long steps;

    private static int warmUp(Meter meter) {
        int value = 0;
        for (int i = 0; i < MILLION; i++) {
            value = meter.next(value);
        }
        return value;
    }

    /** Appends a digit, so that the number spells the order of the steps. */
    private void step(int digit) {
        steps = steps * 10 + digit;
    }

    @Test
    void theOrderOfStepsHoldsForAMillionCalls() {
        next.result(value -> step(7));
        everyNext.after(call -> step(6));
        next.replace(call -> {
            step(5);
            return call.proceed();
        });
        everyNext.around(call -> {
            step(4);
            return call.proceed();
        });
        everyNext.before(call -> step(3));
        Hooks.of(meter::next).before(value -> step(2));
        everyNext.priority(1).before(call -> step(1));

        for (int i = 0; i < MILLION; i++) {
            steps = 0;
            count += meter.next(i) == i + 1 && steps == 1234567 ? 1 : 0;
        }

        assertThat(count).isEqualTo(MILLION);
    }

    @Test
    void aWarmObjectHookStillLeavesOtherObjectsAlone() {
        Meter second = new Meter();
        next.around(call -> (int) call.proceed() + 1);
        assertThat(warmUp(meter)).isEqualTo(2 * MILLION);

        Hooks.on(second).method("next").around(call -> (int) call.proceed() + 2);

        assertThat(List.of(warmUp(new Meter()), warmUp(second), meter.next(0)))
                .containsExactly(MILLION, 3 * MILLION, 2);
    }

    @Test
    void aWarmClassHookStillFiresOncePerCallForANewSubclass() {
        everyNext.before(call -> count++);
        warmUp(meter);

        assertThat(warmUp(new DoubleMeter())).isEqualTo(2 * MILLION);
        assertThat(count).isEqualTo(2 * MILLION);
    }

    @Test
    void addingAndRemovingHoldAtOnceAfterAMillionCalls() {
        Hook counting = everyNext.before(call -> count++);
        warmUp(meter);

        next.once().replace(call -> -1);
        assertThat(List.of(meter.next(0), meter.next(0))).containsExactly(-1, 1);
        counting.close();
        warmUp(meter);

        assertThat(count).isEqualTo(MILLION + 2);
    }

    @Test
    void aWarmCallStillRunsTheHooksThatStoodWhenItBegan() {
        next.when(call -> call.arg(0, Integer.class) == MILLION / 2).before(call -> closeHooks());
        everyNext.after(call -> count++);

        warmUp(meter);

        assertThat(count).isEqualTo(MILLION / 2 + 1);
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
