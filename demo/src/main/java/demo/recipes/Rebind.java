package demo.recipes;

import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import dev.hookweave.Selection;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A parser whose {@code next()} chooses the body of the following {@code next()}. */
final class Rebind {
    static final class Parser implements Iterator<Integer> {
        private final Selection<Parser> next = Hooks.on(this).method("next");
        private Hook binding = next.replace(call -> one());

        private int one() {
            rebind(this::two);
            return 1;
        }

        private int two() {
            rebind(this::one);
            return 2;
        }

        private void rebind(Supplier<Integer> step) {
            binding.close();
            binding = next.replace(call -> step.get());
        }

        @Override
        public Integer next() {
            throw new IllegalStateException("no step is bound");
        }

        @Override
        public boolean hasNext() {
            return true;
        }
    }

    public static void main(String[] args) {
        Parser parser = new Parser();
        Supplier<Integer> earlier = parser::next;
        Iterable<Integer> tokens = () -> parser;

        List<Integer> seen = new ArrayList<>();
        for (int token : tokens) {
            seen.add(token);
            if (seen.size() == 4) break;
        }
        System.out.println("for-each: " + seen);
        System.out.println("reference: " + Stream.generate(earlier).limit(4).toList());

        for (int i = 0; i < 1_000_000; i++) parser.next();
        System.out.println(
                "hooks after a million rebinds: " + Hooks.on(parser).hooks().size());
    }
}
