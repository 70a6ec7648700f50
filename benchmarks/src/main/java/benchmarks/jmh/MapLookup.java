package benchmarks.jmh;

import benchmarks.ServerThreads;
import benchmarks.Tally;
import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/**
 * {@code get} on a {@code HashMap} that has no hook itself. The keys hit, collide and miss. With one key alone, the time
 * would depend on which of those paths the JIT had happened to see in the rest of the JVM.
 */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class MapLookup extends TakesTurns {
    /** What has been done to the neighbouring maps. */
    public enum Variant {
        PLAIN(0),
        NEIGHBOUR_HOOKED(1),
        TWENTY_NEIGHBOURS_HOOKED(20),
        NEIGHBOUR_UNHOOKED_AGAIN(1);

        private final int hookedMaps;

        Variant(int hookedMaps) {
            this.hookedMaps = hookedMaps;
        }
    }

    private static final int KEYS = 64;

    @Param
    public Variant variant;

    private final Map<String, String> map = new HashMap<>();
    private final Map<String, String> neighbour = new HashMap<>();
    private final List<Map<String, String>> furtherNeighbours = new ArrayList<>();
    private final String[] keys = new String[KEYS];
    private int next;

    /** Every variant calls both maps, so that the JIT has seen the same calls in each. */
    @Setup
    public void prepare() throws InterruptedException {
        for (int i = 0; i < KEYS; i++) {
            keys[i] = "item " + i * 7;
            if (isPresent(i)) {
                map.put(keys[i], keys[i]);
            }
        }
        neighbour.putAll(map);
        Hook hook = variant == Variant.PLAIN ? null : watch(neighbour);
        for (int i = 1; i < variant.hookedMaps; i++) {
            furtherNeighbours.add(new HashMap<>());
        }
        furtherNeighbours.forEach(MapLookup::watch);
        ServerThreads.warm(() -> {
            next = (next + 1) & (KEYS - 1);
            Tally.expect(hook == null ? 0 : 1, () -> lookUp(neighbour, next));
            lookUp(map, next);
        });
        if (hook != null && variant == Variant.NEIGHBOUR_UNHOOKED_AGAIN) {
            hook.close();
            Thread.sleep(1_000);
        }
    }

    @Benchmark
    public @Nullable String call() {
        next = (next + 1) & (KEYS - 1);
        return map.get(keys[next]);
    }

    @TearDown
    public void check() {
        Tally.expect(0, () -> lookUp(map, 1));
        boolean hooked = variant != Variant.PLAIN && variant != Variant.NEIGHBOUR_UNHOOKED_AGAIN;
        Tally.expect(hooked ? 1 : 0, () -> lookUp(neighbour, 1));
    }

    private static Hook watch(Map<String, String> watched) {
        return Hooks.on(watched).method("get").before(call -> Tally.add(1));
    }

    private void lookUp(Map<String, String> where, int index) {
        if (!Objects.equals(where.get(keys[index]), isPresent(index) ? keys[index] : null)) {
            throw new IllegalStateException("The method's result was lost");
        }
    }

    private static boolean isPresent(int index) {
        return index % 4 != 0;
    }
}
