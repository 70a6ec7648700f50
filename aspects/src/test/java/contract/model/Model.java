package contract.model;

import contract.model.Action.Owner;
import contract.model.Action.Scope;
import contract.model.Action.Spec;
import contract.model.Action.Step;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/** The ordering rules, written as plainly as can be: one list of hooks, sorted at each call. */
final class Model {
    /** Compared by identity, as a handle is; equal {@code add}s are duplicates. */
    private static final class Entry {
        final Action.Add add;
        int calls;

        Entry(Action.Add add) {
            this.add = add;
        }
    }

    private static final Comparator<Entry> PRIORITY_THEN_OBJECT = Comparator.<Entry>comparingInt(
                    entry -> -entry.add.spec().priority())
            .thenComparing(entry -> !entry.add.scope().isObject());

    final List<String> log = new ArrayList<>();

    private final List<Entry> standing = new ArrayList<>();
    private final List<Entry> handles = new ArrayList<>();

    void apply(Action action) {
        if (action instanceof Action.Add add) {
            handles.add(add(add));
        } else if (action instanceof Action.Close close && !handles.isEmpty()) {
            standing.remove(handles.get(close.handle() % handles.size()));
        } else if (action instanceof Action.Remove remove) {
            removeIf(add -> add.scope() == remove.scope()
                    && add.owner() == remove.owner()
                    && add.spec().callback().equals(remove.callback()));
        } else if (action instanceof Action.CloseGroup) {
            removeIf(add -> add.owner() == Owner.GROUP);
        } else if (action instanceof Action.Become become) {
            removeIf(add -> add.scope() == become.object() && add.owner() == Owner.BEHAVIOR);
            become.specs().forEach(spec -> add(new Action.Add(become.object(), Owner.BEHAVIOR, spec)));
        } else if (action instanceof Action.Run run) {
            log.add(run(run.object(), run.fail()));
        }
    }

    List<Boolean> activeHandles() {
        return handles.stream().map(standing::contains).toList();
    }

    private Entry add(Action.Add add) {
        Entry entry =
                standing.stream().filter(it -> it.add.equals(add)).findAny().orElseGet(() -> new Entry(add));
        if (add.spec().step() == Step.REPLACE) {
            standing.remove(entry);
        }
        if (!standing.contains(entry)) {
            standing.add(entry);
        }
        return entry;
    }

    private void removeIf(Predicate<Action.Add> test) {
        standing.removeIf(entry -> test.test(entry.add));
    }

    private String run(Scope object, boolean fail) {
        List<String> disables = fire(object, Step.DISABLE, 1);
        if (!disables.isEmpty()) {
            return "threw disabled by " + disables.get(0);
        }
        fireAll(object, Step.BEFORE, "saw");
        List<String> wrappers = new ArrayList<>(fire(object, Step.AROUND, Integer.MAX_VALUE));
        wrappers.addAll(fire(object, Step.REPLACE, 1));
        wrappers.forEach(name -> log.add(name + " enters"));
        log.add("body");
        if (fail) {
            fireAll(object, Step.ERROR, "got failed");
            fireAll(object, Step.ALWAYS, "saw");
            return "threw failed";
        }
        String result = String.join("", wrappers) + "done";
        fireAll(object, Step.AFTER, "saw");
        fireAll(object, Step.RESULT, "got " + result);
        fireAll(object, Step.ALWAYS, "saw");
        return result;
    }

    private void fireAll(Scope object, Step step, String text) {
        fire(object, step, Integer.MAX_VALUE).forEach(name -> log.add(name + " " + text));
    }

    /** The names of the first hooks of a step, in running order; counts the call for each hook that it reaches. */
    private List<String> fire(Scope object, Step step, int limit) {
        List<Entry> candidates = new ArrayList<>(standing);
        if (step == Step.REPLACE) {
            Collections.reverse(candidates);
        }
        candidates.removeIf(
                entry -> entry.add.spec().step() != step || !entry.add.scope().covers(object));
        candidates.sort(PRIORITY_THEN_OBJECT);
        List<String> fired = new ArrayList<>();
        for (Entry entry : candidates) {
            Spec spec = entry.add.spec();
            if (fired.size() < limit && ++entry.calls > spec.skip()) {
                fired.add(spec.callback());
                if (entry.calls == spec.skip() + spec.times()) {
                    standing.remove(entry);
                }
            }
        }
        return fired;
    }
}
