package dev.hookweave.integration.model;

import dev.hookweave.integration.model.Action.Add;
import dev.hookweave.integration.model.Action.Owner;
import dev.hookweave.integration.model.Spec.Modifier;
import dev.hookweave.integration.model.Spec.Step;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;

/** The rules of adding and removing, written as plainly as can be: one list of hooks. {@link ModelCall} has the rest. */
final class Model {
    /** A hook. It is compared by identity, as a handle is. */
    static final class Entry {
        final Add add;
        final Spec spec;

        /** Null unless the hook is for one thread. */
        final Object thread;

        int admitted;

        Entry(Add add, Object thread) {
            this.add = add;
            this.spec = add.spec();
            this.thread = thread;
        }
    }

    /**
     * A thread, and what is further up its stack.
     *
     * @param inOuter the hooks whose outer selection has a call there
     * @param inOwn the hooks whose own selection has one
     * @param inCallback the hooks whose callback is running, and has not proceeded
     */
    record Place(Object thread, Set<Entry> inOuter, Set<Entry> inOwn, Set<Entry> inCallback, boolean inJdkCallback) {
        static Place bottomOf(Object thread) {
            return new Place(thread, Set.of(), Set.of(), Set.of(), false);
        }

        Place inCall(Set<Entry> outer, Set<Entry> own) {
            return new Place(thread, union(inOuter, outer), union(inOwn, own), inCallback, inJdkCallback);
        }

        Place inCallbackOf(Entry hook, boolean ofJdk) {
            return new Place(thread, inOuter, inOwn, union(inCallback, Set.of(hook)), inJdkCallback || ofJdk);
        }

        private static Set<Entry> union(Set<Entry> one, Set<Entry> other) {
            Set<Entry> both = new HashSet<>(one);
            both.addAll(other);
            return both;
        }
    }

    final Kind kind;
    final List<String> trace = new ArrayList<>();

    /** What conditions are asked as a call begins, to tell whether it is a call of their selection. These have no order. */
    final List<String> earlyAsks = new ArrayList<>();

    final List<Entry> standing = new ArrayList<>();
    final List<CompletableFuture<Object>> promises = new ArrayList<>();

    /** The modifiers of each hook that has fired. */
    final Set<Set<Modifier>> fired = new HashSet<>();

    /** Where the promises are being completed. */
    Place settling;

    private final List<Entry> handles = new ArrayList<>();

    Model(Kind kind) {
        this.kind = kind;
    }

    void apply(Action action, Place place) {
        if (action instanceof Add add) {
            handles.add(add(add, place));
        } else if (action instanceof Action.Close close && !handles.isEmpty()) {
            standing.remove(handles.get(close.handle() % handles.size()));
        } else if (action instanceof Action.Remove remove) {
            removeIf(add -> add.scope() == remove.scope()
                    && add.owner() == remove.owner()
                    && add.spec().callback() == remove.callback()
                    && add.spec().choice() == 0);
        } else if (action instanceof Action.CloseGroup) {
            removeIf(add -> add.owner() == Owner.GROUP);
        } else if (action instanceof Action.Become become) {
            removeIf(add -> add.scope() == become.object() && add.owner() == Owner.BEHAVIOR);
            become.specs().forEach(spec -> add(new Add(become.object(), Owner.BEHAVIOR, spec), place));
        } else if (action instanceof Action.Run run) {
            try {
                trace.add(run.id() + " returns " + Failure.show(new ModelCall(this, run, place, false).outcome()));
            } catch (Failure failure) {
                trace.add(run.id() + " throws " + Failure.show(failure));
            }
        } else if (action instanceof Action.Heat heat) {
            for (int round = 0; round < heat.rounds(); round++) {
                apply(heat.run(), place);
            }
        } else if (action instanceof Action.Elsewhere elsewhere) {
            applyAll(elsewhere.actions(), Place.bottomOf(new Object()));
        } else if (action instanceof Action.Settle settle) {
            settling = place;
            Script.settle(promises, settle.fail());
        } else if (action instanceof Action.Restore) {
            standing.clear();
        }
    }

    void applyAll(List<Action> actions, Place place) {
        actions.forEach(action -> apply(action, place));
    }

    List<Boolean> activeHandles() {
        return handles.stream().map(standing::contains).toList();
    }

    private Entry add(Add add, Place place) {
        Object thread = add.spec().has(Modifier.ON_THIS_THREAD) ? place.thread() : null;
        Entry entry = standing.stream()
                .filter(it -> it.add.equals(add) && it.thread == thread)
                .findAny()
                .orElseGet(() -> new Entry(add, thread));
        if (add.spec().step() == Step.REPLACE) {
            standing.remove(entry);
        }
        if (!standing.contains(entry)) {
            standing.add(entry);
        }
        return entry;
    }

    private void removeIf(Predicate<Add> test) {
        standing.removeIf(entry -> test.test(entry.add));
    }
}
