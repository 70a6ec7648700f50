package dev.hookweave.internal.hook;

import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.registry.Site;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The hooks of one call, each step in running order. It is immutable, so a call keeps the hooks that it began with. */
public final class Chain {
    public static final Chain EMPTY = new Chain(null, List.of(), null, null);

    /** The disables, which throw, and then the {@code before} callbacks. */
    public final Registration[] before;

    /** The interceptors from the outside in, and then the replacements, the preferred one first. */
    public final Registration[] wrappers;

    /** The {@code after} and then the {@code result} callbacks. */
    public final Registration[] after;

    public final Registration[] errors;

    /** The commonest case, which needs no loop: all of {@link #before}, if that is one plain callback. */
    public final @Nullable Registration onlyBefore;

    /** Whether no hook has a part in the call once the body begins. */
    public final boolean endsBeforeBody;

    // What an object's chain was made for; null in a class-wide one.
    public final @Nullable Site site;
    public final @Nullable Chain classWide;

    public Chain(@Nullable Declared member, List<Registration> hooks, @Nullable Site site, @Nullable Chain classWide) {
        List<Registration> sorted = withoutDuplicates(sort(member, hooks));
        this.before = steps(sorted, Step.DISABLE, Step.BEFORE);
        this.wrappers = steps(sorted, Step.AROUND, Step.REPLACE);
        this.after = steps(sorted, Step.AFTER, Step.RESULT);
        this.errors = steps(sorted, Step.ERROR, Step.ERROR);
        this.onlyBefore = before.length == 1 && before[0].plainCallback != null ? before[0] : null;
        this.endsBeforeBody = wrappers.length + after.length + errors.length == 0;
        this.site = site;
        this.classWide = classWide;
    }

    public List<Registration> inRunningOrder() {
        List<Registration> all = new ArrayList<>();
        for (Registration[] step : new Registration[][] {before, wrappers, after, errors}) {
            Collections.addAll(all, step);
        }
        return all;
    }

    /** An insertion sort: chains are short, and a library sort may throw if another thread renews a replacement. */
    private static List<Registration> sort(@Nullable Declared member, List<Registration> hooks) {
        List<Registration> sorted = new ArrayList<>(hooks.size());
        for (Registration hook : hooks) {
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

    private static boolean precedes(Registration one, Registration other) {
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

    private static Registration[] steps(List<Registration> sorted, Step one, Step other) {
        List<Registration> taken = new ArrayList<>();
        for (Registration hook : sorted) {
            if (hook.step == one || hook.step == other) {
                taken.add(hook);
            }
        }
        return taken.toArray(HookStore.NO_BINDINGS);
    }

    /** A callback that two overlapping selections have registered is taken once. */
    private static List<Registration> withoutDuplicates(List<Registration> sorted) {
        if (sorted.size() < 2) {
            return sorted;
        }
        List<Registration> taken = new ArrayList<>(sorted.size());
        IdentityHashMap<Object, List<Registration>> byCallback = new IdentityHashMap<>(sorted.size());
        for (Registration hook : sorted) {
            Object callback = Adapters.callbackOf(hook.action);
            List<Registration> alike = byCallback.get(callback);
            if (alike == null) {
                alike = new ArrayList<>(1);
                byCallback.put(callback, alike);
            }
            boolean wanted = true;
            for (Registration earlier : alike) {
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
