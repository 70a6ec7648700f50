package contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.Behavior;
import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import dev.hookweave.Interceptor;
import dev.hookweave.Selection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A parser that rebinds its own {@code next()} from inside the call. */
class RebindTest extends Scenario {
    private static final int MILLION = 1_000_000;
    private static final long UNDER_FOUR_BYTES_A_REBIND = 4L * MILLION;

    static class Parser implements Iterator<Integer>, Iterable<Integer> {
        @Override
        public Integer next() {
            return 0;
        }

        @Override
        public boolean hasNext() {
            return true;
        }

        @Override
        public Iterator<Integer> iterator() {
            return this;
        }
    }

    private static final Behavior<Parser> ONE = yielding(1, () -> RebindTest.TWO);
    private static final Behavior<Parser> TWO = yielding(2, () -> RebindTest.ONE);

    private final Parser parser = new Parser();
    private final Selection<Parser> next = Hooks.on(parser).method("next");
    private Hook binding;

    private static Behavior<Parser> yielding(int value, Supplier<Behavior<Parser>> following) {
        return Behavior.of(
                Parser.class,
                "yields " + value,
                it -> it.method("next").replace(call -> {
                    Hooks.on(call.self()).become(following.get());
                    return value;
                }));
    }

    private void bind(int value) {
        binding = next.replace(call -> {
            binding.close();
            bind(3 - value);
            return value;
        });
    }

    private void assertAMillionRebindsDoNotGrow() {
        IntStream.range(0, 10_000).forEach(i -> parser.next());
        long before = Heap.liveBytes();

        assertThat(IntStream.range(0, MILLION).filter(i -> parser.next() != 1 + i % 2))
                .isEmpty();

        assertThat(Heap.liveBytes() - before).isLessThan(UNDER_FOUR_BYTES_A_REBIND);
        assertThat(hooksOfThisTest()).hasSizeLessThanOrEqualTo(2);
    }

    @Test
    void aParserAlternatesInAForEachLoopAndThroughAnEarlierReference() {
        Supplier<Integer> earlier = parser::next;
        Hooks.on(parser).become(ONE);

        for (int value : parser) {
            log.add(value);
            if (log.size() == 3) {
                break;
            }
        }
        Collections.addAll(log, earlier.get(), earlier.get());

        assertThat(log).containsExactly(1, 2, 1, 2, 1);
    }

    @Tag("long")
    @Test
    void aMillionRebindsByBecomeDoNotGrowMemory() {
        Hooks.on(parser).become(ONE);

        assertAMillionRebindsDoNotGrow();
    }

    @Tag("long")
    @Test
    void aMillionRebindsByCloseAndReplaceDoNotGrowMemory() {
        bind(1);

        assertAMillionRebindsDoNotGrow();
    }

    @Tag("long")
    @Test
    void aMillionRebindsBetweenTwoReplacementsThatAreNeverClosedDoNotGrowMemory() {
        List<Interceptor<Parser>> bodies = new ArrayList<>();
        bodies.add(call -> next.replace(bodies.get(1)).isActive() ? 1 : -1);
        bodies.add(call -> next.replace(bodies.get(0)).isActive() ? 2 : -1);
        next.replace(bodies.get(0));

        assertAMillionRebindsDoNotGrow();
    }
}
