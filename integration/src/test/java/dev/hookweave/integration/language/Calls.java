package dev.hookweave.integration.language;

import dev.hookweave.Selection;
import java.lang.reflect.Constructor;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Writes down calls as they begin, like {@code add[tea, 2]} or {@code new[]}. */
final class Calls {
    private Calls() {}

    static List<String> to(Selection<?>... selections) {
        List<String> calls = new CopyOnWriteArrayList<>();
        for (Selection<?> selection : selections) {
            selection.before(call -> calls.add((call.member() instanceof Constructor
                            ? "new"
                            : call.member().getName())
                    + call.args()));
        }
        return calls;
    }
}
