package dev.hookweave.integration.model;

import dev.hookweave.integration.model.Action.Add;
import dev.hookweave.integration.model.Action.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Cuts a failing program down to one that a person can read. The result may rest on what earlier runs have left behind,
 * such as compiled code, so it need not fail in a fresh JVM.
 */
final class Shrinking {
    private Shrinking() {}

    static List<Action> smallest(List<Action> program, Predicate<List<Action>> fails) {
        List<Action> best = program;
        List<List<Action>> candidates = smaller(best).toList();
        for (int i = 0; i < candidates.size(); ) {
            if (fails.test(candidates.get(i))) {
                best = candidates.get(i);
                candidates = smaller(best).toList();
            } else {
                i++;
            }
        }
        return best;
    }

    /** The lists without one action, and then those with one smaller action. */
    private static Stream<List<Action>> smaller(List<Action> actions) {
        List<Integer> places = IntStream.range(0, actions.size()).boxed().toList();
        return Stream.concat(
                places.stream().map(at -> replaced(actions, at, List.of())),
                places.stream().flatMap(at -> smaller(actions.get(at)).map(it -> replaced(actions, at, List.of(it)))));
    }

    private static Stream<Action> smaller(Action action) {
        if (action instanceof Run run) {
            return Stream.concat(
                    smaller(run.body())
                            .map(it -> new Run(run.id(), run.receiver(), run.end(), it, run.turn(), run.aside())),
                    smaller(run.aside())
                            .map(it -> new Run(run.id(), run.receiver(), run.end(), run.body(), run.turn(), it)));
        } else if (action instanceof Add add) {
            Spec spec = add.spec();
            return spec.modifiers().keySet().stream().map(modifier -> {
                Map<Spec.Modifier, Object> fewer = new TreeMap<>(spec.modifiers());
                fewer.remove(modifier);
                return new Add(add.scope(), add.owner(), new Spec(spec.step(), spec.callback(), fewer));
            });
        }
        return Stream.empty();
    }

    private static List<Action> replaced(List<Action> actions, int at, List<Action> replacement) {
        List<Action> changed = new ArrayList<>(actions);
        changed.remove(at);
        changed.addAll(at, replacement);
        return changed;
    }
}
