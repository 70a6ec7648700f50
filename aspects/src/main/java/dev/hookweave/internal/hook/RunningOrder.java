package dev.hookweave.internal.hook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** The place of a hook in a call. It holds a copy of the order, which another thread may renew during the sort. */
record RunningOrder(Registration hook, long order) implements Comparable<RunningOrder> {
    /** Sorts the hooks. A callback that two overlapping selections have registered is taken once. */
    static List<? extends Registration> of(List<? extends Registration> hooks) {
        if (hooks.size() < 2) {
            return hooks;
        }
        // A first sort would initialise classes of the JDK, which stay broken for good if the stack is full then.
        Set<RunningOrder> places = new TreeSet<>();
        for (Registration hook : hooks) {
            places.add(new RunningOrder(hook, hook.order));
        }
        List<Registration> taken = new ArrayList<>(hooks.size());
        Map<Integer, List<Registration>> byLikeness = new HashMap<>();
        for (RunningOrder place : places) {
            Integer likeness = place.hook.likeness();
            byLikeness.putIfAbsent(likeness, new ArrayList<>(1));
            List<Registration> alike = Objects.requireNonNull(byLikeness.get(likeness));
            // A hook that is used up, but not yet closed, must not hide the one that was registered in its place.
            boolean wanted = !place.hook.isSpent();
            for (Registration earlier : alike) {
                wanted &= !earlier.duplicates(place.hook);
            }
            if (wanted) {
                alike.add(place.hook);
                taken.add(place.hook);
            }
        }
        return taken;
    }

    @Override
    public int compareTo(RunningOrder other) {
        if (hook.step != other.hook.step) {
            return hook.step.compareTo(other.hook.step);
        }
        if (hook.modifiers.priority != other.hook.modifiers.priority) {
            return Integer.compare(other.hook.modifiers.priority, hook.modifiers.priority);
        }
        if (hook.isOnObject() != other.hook.isOnObject() && hook.step != Step.MARK) {
            return hook.isOnObject() ? -1 : 1;
        }
        return hook.step == Step.REPLACE ? Long.compare(other.order, order) : Long.compare(order, other.order);
    }
}
