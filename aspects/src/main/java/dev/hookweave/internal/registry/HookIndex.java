package dev.hookweave.internal.registry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the hooks of a large {@link HookStore} by their callback. Guarded by the registry's lock. */
@SuppressWarnings("ReferenceEquality") // Callbacks and hooks are compared by identity.
final class HookIndex {
    /** A hash table that is chained through the hooks themselves, so that it takes no object for each. */
    private final @Nullable StandingHook[] buckets;

    /** The hooks that have shared their callback with another, oldest first, by their likeness. */
    private final Map<Integer, List<StandingHook>> groups = new HashMap<>();

    HookIndex(int hooks) {
        this.buckets = new StandingHook[Integer.highestOneBit(hooks) * 4];
    }

    int capacity() {
        return buckets.length / 2;
    }

    /** A new list, oldest first. */
    List<StandingHook> running(Object callback) {
        List<StandingHook> found = new ArrayList<>(1);
        for (StandingHook hook = newest(callback); hook != null; hook = first(hook.nextInBucket, callback)) {
            found.add(hook);
        }
        Collections.reverse(found);
        return found;
    }

    /** As {@link HookStore#resembling}. */
    List<StandingHook> resembling(StandingHook hook) {
        StandingHook any = newest(hook.callback());
        if (any == null || !any.grouped) {
            return any == null ? List.of() : List.of(any);
        }
        return new ArrayList<>(groups.getOrDefault(hook.likeness(), List.of()));
    }

    void add(StandingHook hook) {
        hook.grouped = false;
        StandingHook other = newest(hook.callback());
        if (other != null) {
            group(other);
            group(hook);
        }
        hook.bucket = bucketOf(hook.callback());
        hook.previousInBucket = null;
        hook.nextInBucket = buckets[hook.bucket];
        if (hook.nextInBucket != null) {
            hook.nextInBucket.previousInBucket = hook;
        }
        buckets[hook.bucket] = hook;
    }

    /** It may be called twice, and for a hook whose adding was cut short. */
    void remove(StandingHook hook) {
        List<StandingHook> group = hook.grouped ? groups.get(hook.likeness()) : null;
        if (group != null && group.remove(hook) && group.isEmpty()) {
            groups.remove(hook.likeness());
        }
        if (hook.previousInBucket != null) {
            hook.previousInBucket.nextInBucket = hook.nextInBucket;
        } else if (buckets[hook.bucket] == hook) {
            buckets[hook.bucket] = hook.nextInBucket;
        }
        if (hook.nextInBucket != null) {
            hook.nextInBucket.previousInBucket = hook.previousInBucket;
        }
        hook.previousInBucket = null;
        hook.nextInBucket = null;
    }

    private void group(StandingHook hook) {
        if (!hook.grouped) {
            List<StandingHook> group = groups.getOrDefault(hook.likeness(), new ArrayList<>(1));
            groups.put(hook.likeness(), group);
            group.add(hook);
            hook.grouped = true;
        }
    }

    private @Nullable StandingHook newest(Object callback) {
        return first(buckets[bucketOf(callback)], callback);
    }

    private int bucketOf(Object callback) {
        return System.identityHashCode(callback) & (buckets.length - 1);
    }

    private static @Nullable StandingHook first(@Nullable StandingHook from, Object callback) {
        StandingHook hook = from;
        while (hook != null && hook.callback() != callback) {
            hook = hook.nextInBucket;
        }
        return hook;
    }
}
