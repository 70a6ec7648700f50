package dev.hookweave.internal.registry.store;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The hooks of one subject, in no order. Most subjects have one hook, which is its own set. Adding or removing a hook
 * takes the same time however many there are. All methods need the registry's lock.
 */
public interface HookSet {
    int MOST_IN_A_LIST = 8;

    static HookSet of(List<StandingHook> hooks) {
        return hooks.size() == 1 ? hooks.get(0) : new Few(List.copyOf(hooks));
    }

    /** The list must not be changed, and does not follow changes of the set. So it is with the next two. */
    List<StandingHook> all();

    /** All that have this callback, and few others. */
    default List<StandingHook> near(Object callback) {
        return all();
    }

    /** All that the hook duplicates, and few others. The hook need not be in the set. */
    default List<StandingHook> resembling(StandingHook hook) {
        return all();
    }

    /** The result takes the place of this set, which it may be. So does that of {@link #without}. */
    default HookSet with(StandingHook hook) {
        List<StandingHook> more = new ArrayList<>(all());
        more.add(hook);
        return more.size() > MOST_IN_A_LIST ? new Many(more) : of(more);
    }

    /** Null if the hook is not in the set. */
    default @Nullable HookSet without(StandingHook hook) {
        List<StandingHook> fewer = new ArrayList<>(all());
        return fewer.remove(hook) ? of(fewer) : null;
    }

    /** The set is not empty. */
    default StandingHook any() {
        return all().get(0);
    }

    default boolean isEmpty() {
        return all().isEmpty();
    }

    record Few(List<StandingHook> all) implements HookSet {}

    final class Many implements HookSet {
        /** By the identity hash of the callback, and then by likeness. */
        private final Map<Integer, Map<Integer, List<StandingHook>>> groups = new HashMap<>();

        private int size;

        private Many(List<StandingHook> hooks) {
            hooks.forEach(this::with);
        }

        @Override
        public List<StandingHook> all() {
            List<StandingHook> all = new ArrayList<>(size);
            for (Map<Integer, List<StandingHook>> group : groups.values()) {
                for (List<StandingHook> alike : group.values()) {
                    all.addAll(alike);
                }
            }
            return all;
        }

        @Override
        public List<StandingHook> near(Object callback) {
            List<StandingHook> near = new ArrayList<>();
            groupOf(callback).values().forEach(near::addAll);
            return near;
        }

        @Override
        public List<StandingHook> resembling(StandingHook hook) {
            return List.copyOf(groupOf(hook.callback()).getOrDefault(hook.likeness(), List.of()));
        }

        @Override
        public HookSet with(StandingHook hook) {
            groups.computeIfAbsent(System.identityHashCode(hook.callback()), hash -> new HashMap<>(2))
                    .computeIfAbsent(hook.likeness(), likeness -> new ArrayList<>(1))
                    .add(hook);
            size++;
            return this;
        }

        @Override
        public @Nullable HookSet without(StandingHook hook) {
            Map<Integer, List<StandingHook>> group = groupOf(hook.callback());
            List<StandingHook> alike = group.get(hook.likeness());
            if (alike == null || !alike.remove(hook)) {
                return null;
            }
            size--;
            if (alike.isEmpty() && group.remove(hook.likeness()) != null && group.isEmpty()) {
                groups.remove(System.identityHashCode(hook.callback()));
            }
            return size == 0 ? HookSet.of(List.of()) : this;
        }

        @Override
        public StandingHook any() {
            return groups.values().iterator().next().values().iterator().next().get(0);
        }

        @Override
        public boolean isEmpty() {
            return size == 0;
        }

        private Map<Integer, List<StandingHook>> groupOf(Object callback) {
            return groups.getOrDefault(System.identityHashCode(callback), Map.of());
        }
    }
}
