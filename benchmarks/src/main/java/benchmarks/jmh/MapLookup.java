package benchmarks.jmh;

import benchmarks.Tally;
import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** {@code get} on a {@code HashMap} that has no hook itself. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class MapLookup extends TakesTurns {
    /** What has been done to the neighbouring map. */
    public enum Variant {
        PLAIN,
        NEIGHBOUR_HOOKED,
        NEIGHBOUR_UNHOOKED_AGAIN
    }

    @Param
    public Variant variant;

    private final Map<String, String> map = new HashMap<>(Map.of("tea", "green", "milk", "oat"));
    private final Map<String, String> neighbour = new HashMap<>(map);
    private String key;

    /** Every variant calls both maps, so that the JIT has seen the same calls in each. */
    @Setup
    public void prepare() throws InterruptedException {
        key = "tea";
        Hook hook = variant == Variant.PLAIN
                ? null
                : Hooks.on(neighbour).method("get").before(call -> Tally.add(1));
        Tally.expect(hook == null ? 0 : Hooked.CALLS_TO_GET_HOT / 2, () -> {
            for (int i = 0; i < Hooked.CALLS_TO_GET_HOT; i++) {
                lookUp(i % 2 == 0 ? neighbour : map);
            }
        });
        if (hook != null && variant == Variant.NEIGHBOUR_UNHOOKED_AGAIN) {
            hook.close();
            Thread.sleep(1_000);
        }
    }

    @Benchmark
    public @Nullable String call() {
        return map.get(key);
    }

    @TearDown
    public void check() {
        Tally.expect(0, () -> lookUp(map));
        Tally.expect(variant == Variant.NEIGHBOUR_HOOKED ? 1 : 0, () -> lookUp(neighbour));
    }

    private void lookUp(Map<String, String> where) {
        if (!"green".equals(where.get(key))) {
            throw new IllegalStateException("The method's result was lost");
        }
    }
}
