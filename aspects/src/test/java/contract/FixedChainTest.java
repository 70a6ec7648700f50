package contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.Call;
import dev.hookweave.Callback;
import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import dev.hookweave.Selection;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * A warm method whose hooks are all class-wide, so that they become constants of its code. Each test has a method of
 * its own, so that none finds it tuned for another's hooks.
 */
class FixedChainTest extends Scenario {
    private static final int WARM = 100_000;

    static class Mill {
        void joined() {}

        void singledOut() {}

        void overridden() {}

        void closed() {}

        static void wide(long a, double b, String c, char d, int e) {}
    }

    static class Windmill extends Mill {}

    static class Watermill extends Mill {
        @Override
        void overridden() {
            super.overridden();
        }
    }

    private final Mill mill = new Mill();
    private int count;

    private static Selection<Mill> every(String method) {
        return Hooks.onAll(Mill.class).method(method);
    }

    private static void warmUp(Runnable call) {
        for (int i = 0; i < WARM; i++) {
            call.run();
        }
    }

    @Test
    void aSecondHookJoinsAndLeavesAtOnce() {
        every("joined").before(call -> count++);
        warmUp(mill::joined);

        Hook second = every("joined").after(note("after"));
        mill.joined();
        second.close();
        mill.joined();

        assertThat(log).containsExactly("after");
        assertThat(count).isEqualTo(WARM + 2);
    }

    @Test
    void anObjectsOwnHookJoinsAtOnce() {
        every("singledOut").before(call -> count++);
        warmUp(mill::singledOut);

        Hooks.on(mill).method("singledOut").before(noteSelf());
        mill.singledOut();
        new Mill().singledOut();

        assertThat(log).containsExactly(mill);
        assertThat(count).isEqualTo(WARM + 2);
    }

    @Test
    void itFiresOnceForAnHeirAndOnceForAnOverrideThatCallsSuper() {
        every("overridden").before(call -> count++);

        warmUp(mill::overridden);
        warmUp(new Windmill()::overridden);
        warmUp(new Watermill()::overridden);

        assertThat(count).isEqualTo(3 * WARM);
    }

    @Test
    void keptCallsHoldTheirOwnArguments() {
        List<Call<Mill>> kept = new ArrayList<>();
        every("wide").before(kept::add);

        warmUp(() -> Mill.wide(1L << 40, 0.5, "c", 'd', count++));

        assertThat(kept.get(WARM - 2).args()).containsExactly(1L << 40, 0.5, "c", 'd', WARM - 2);
        assertThat(kept.get(WARM - 1).arg(4)).isEqualTo(WARM - 1);
    }

    @Test
    void itsCallbackIsLetGoOnceClosedThoughAnotherHookStays() throws InterruptedException {
        Callback<Object> callback = call -> count++;
        WeakReference<Object> weak = new WeakReference<>(callback);
        every("closed").before(callback);
        warmUp(mill::closed);

        every("closed").after(note("after"));
        every("closed").remove(callback);
        callback = null;
        mill.closed();

        assertThat(count).isEqualTo(WARM);
        assertThat(log).containsExactly("after");
        assertThat(Heap.isCollected(weak)).isTrue();
    }
}
