package dev.hookweave.internal.dispatch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The hooks of one call, each step in running order. It is immutable, so a call keeps the hooks that it began with. */
final class Chain {
    static final Chain EMPTY = new Chain(null, List.of(), null, null);

    /** The disables, which throw, and then the {@code before} callbacks. */
    final Binding[] before;

    /** The interceptors from the outside in, and then the replacements, the preferred one first. */
    final Binding[] wrappers;

    /** The {@code after} and then the {@code result} callbacks. */
    final Binding[] after;

    final Binding[] errors;

    /** The commonest case, which needs no loop: all of {@link #before}, if that is one plain callback. */
    final @Nullable Binding onlyBefore;

    /** Whether no hook has a part in the call once the body begins. */
    final boolean endsBeforeBody;

    // What an object's chain was made for; null in a class-wide one.
    final @Nullable Site site;
    final @Nullable Chain classWide;

    Chain(@Nullable Declared member, List<Binding> hooks, @Nullable Site site, @Nullable Chain classWide) {
        List<Binding> sorted = withoutDuplicates(sort(member, hooks));
        this.before = steps(sorted, Step.DISABLE, Step.BEFORE);
        this.wrappers = steps(sorted, Step.AROUND, Step.REPLACE);
        this.after = steps(sorted, Step.AFTER, Step.RESULT);
        this.errors = steps(sorted, Step.ERROR, Step.ERROR);
        this.onlyBefore = before.length == 1 && before[0].plainCallback != null ? before[0] : null;
        this.endsBeforeBody = wrappers.length + after.length + errors.length == 0;
        this.site = site;
        this.classWide = classWide;
    }

    List<Binding> inRunningOrder() {
        List<Binding> all = new ArrayList<>();
        for (Binding[] step : new Binding[][] {before, wrappers, after, errors}) {
            Collections.addAll(all, step);
        }
        return all;
    }

    /** An insertion sort: chains are short, and a library sort may throw if another thread renews a replacement. */
    private static List<Binding> sort(@Nullable Declared member, List<Binding> hooks) {
        List<Binding> sorted = new ArrayList<>(hooks.size());
        for (Binding hook : hooks) {
            if (member == null || hook.step.suits(member)) {
                int at = sorted.size();
                while (at > 0 && precedes(hook, sorted.get(at - 1))) {
                    at--;
                }
                sorted.add(at, hook);
            }
        }
        return sorted;
    }

    private static boolean precedes(Binding one, Binding other) {
        if (one.step != other.step) {
            return one.step.compareTo(other.step) < 0;
        }
        if (one.modifiers.priority() != other.modifiers.priority()) {
            return one.modifiers.priority() > other.modifiers.priority();
        }
        if (one.isOnObject() != other.isOnObject()) {
            return one.isOnObject();
        }
        return one.step == Step.REPLACE ? one.order > other.order : one.order < other.order;
    }

    private static Binding[] steps(List<Binding> sorted, Step one, Step other) {
        List<Binding> taken = new ArrayList<>();
        for (Binding hook : sorted) {
            if (hook.step == one || hook.step == other) {
                taken.add(hook);
            }
        }
        return taken.toArray(Home.NO_BINDINGS);
    }

    /** A callback that two overlapping selections have registered is taken once. */
    private static List<Binding> withoutDuplicates(List<Binding> sorted) {
        if (sorted.size() < 2) {
            return sorted;
        }
        List<Binding> taken = new ArrayList<>(sorted.size());
        IdentityHashMap<Object, List<Binding>> byCallback = new IdentityHashMap<>(sorted.size());
        for (Binding hook : sorted) {
            Object callback = Adapters.callbackOf(hook.action);
            List<Binding> alike = byCallback.get(callback);
            if (alike == null) {
                alike = new ArrayList<>(1);
                byCallback.put(callback, alike);
            }
            boolean wanted = true;
            for (Binding earlier : alike) {
                wanted &= earlier.home != hook.home || !earlier.duplicates(hook);
            }
            if (wanted) {
                alike.add(hook);
                taken.add(hook);
            }
        }
        return taken;
    }
}
