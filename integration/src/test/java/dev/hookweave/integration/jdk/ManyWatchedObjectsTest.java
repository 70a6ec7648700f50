package dev.hookweave.integration.jdk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A JDK method tells its hooked receivers from the others, however their table grows and shrinks. */
@Forked
class ManyWatchedObjectsTest {
    private final Random random = new Random(1);

    private record Open(Hook hook, int map) {}

    @Test
    void aFewMapsFireEachOfTheirHooksWhileThoseComeAndGo() {
        addAndClose(5, 40);
    }

    @Test
    void soDoMapsThatGrowFromFewToManyAndBackToNone() {
        for (int round = 0; round < 20; round++) {
            addAndClose(9, 12);
        }
    }

    @Test
    void soDoManyMaps() {
        addAndClose(150, 250);
    }

    /** Mostly adds hooks until so many are open, and then closes them all. Every map is checked after each step. */
    private void addAndClose(int mapCount, int mostHooks) {
        List<Map<String, String>> maps = Stream.<Map<String, String>>generate(HashMap::new)
                .limit(mapCount)
                .toList();
        int[] standing = new int[mapCount];
        int[] fired = new int[mapCount];
        List<Open> open = new ArrayList<>();
        for (boolean growing = true; growing || !open.isEmpty(); growing &= open.size() < mostHooks) {
            if (open.isEmpty() || (growing && random.nextInt(4) > 0)) {
                int map = random.nextInt(mapCount);
                open.add(new Open(Hooks.on(maps.get(map)).method("get").before(call -> fired[map]++), map));
                standing[map]++;
            } else {
                Open closing = open.remove(random.nextInt(open.size()));
                closing.hook().close();
                standing[closing.map()]--;
            }
            for (int map = 0; map < mapCount; map++) {
                fired[map] = 0;
                var unused = maps.get(map).get("tea");
            }
            assertThat(fired).isEqualTo(standing);
        }
    }
}
