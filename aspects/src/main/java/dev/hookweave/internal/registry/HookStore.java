package dev.hookweave.internal.registry;

import dev.hookweave.internal.hook.Step;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The hooks of one subject, oldest first. Adding or removing one takes the same time however many there are. All but
 * {@link #isAlive} need the registry's lock.
 */
abstract class HookStore {
    private static final int MOST_WITHOUT_INDEX = 8;

    private @Nullable StandingHook oldest;
    private @Nullable StandingHook newest;
    private int size;
    private int seals;

    /** A hash table by callback, chained through the hooks themselves, so that it takes no object for each. */
    private @Nullable StandingHook @Nullable [] byCallback;

    abstract boolean isAlive();

    /** Makes a new hook hold for the calls that begin once the lock is released. */
    abstract void added(StandingHook hook);

    /** The same for a hook whose members or order have changed. */
    abstract void changed(StandingHook hook);

    /** The same for a hook that has gone. It may be called for one whose adding was cut short. */
    abstract void removed(StandingHook hook);

    final boolean isEmpty() {
        return size == 0;
    }

    final boolean hasSeals() {
        return seals > 0;
    }

    final List<StandingHook> all() {
        List<StandingHook> all = new ArrayList<>(size);
        for (StandingHook hook = oldest; hook != null; hook = hook.newer) {
            all.add(hook);
        }
        return all;
    }

    /** A new list. */
    final List<StandingHook> running(Object callback) {
        @Nullable StandingHook[] table = byCallback;
        List<StandingHook> found = new ArrayList<>(1);
        StandingHook hook = table == null ? newest : table[System.identityHashCode(callback) & (table.length - 1)];
        for (; hook != null; hook = table == null ? hook.older : hook.nextInBucket) {
            if (hook.callback() == callback) {
                found.add(hook);
            }
        }
        Collections.reverse(found);
        return found;
    }

    final void add(StandingHook hook) {
        if (size >= (byCallback == null ? MOST_WITHOUT_INDEX : byCallback.length / 2)) {
            reindex();
        }
        hook.older = newest;
        if (newest == null) {
            oldest = hook;
        } else {
            newest.newer = hook;
        }
        newest = hook;
        size++;
        seals += hook.step == Step.SEAL ? 1 : 0;
        if (byCallback != null) {
            index(byCallback, hook);
        }
        added(hook);
    }

    final void remove(StandingHook hook) {
        if (hook.older != null || oldest == hook) {
            unindex(hook);
            unlink(hook);
        }
        removed(hook);
    }

    private void unlink(StandingHook hook) {
        if (hook.older == null) {
            oldest = hook.newer;
        } else {
            hook.older.newer = hook.newer;
        }
        if (hook.newer == null) {
            newest = hook.older;
        } else {
            hook.newer.older = hook.older;
        }
        hook.older = null;
        hook.newer = null;
        hook.nextInBucket = null;
        size--;
        seals -= hook.step == Step.SEAL ? 1 : 0;
    }

    /** If a full stack cuts this short, the store goes on without an index. */
    private void reindex() {
        byCallback = null;
        @Nullable StandingHook[] table = new StandingHook[Integer.highestOneBit(size) * 4];
        for (StandingHook hook = oldest; hook != null; hook = hook.newer) {
            index(table, hook);
        }
        byCallback = table;
    }

    private void unindex(StandingHook hook) {
        @Nullable StandingHook[] table = byCallback;
        if (table == null) {
            return;
        }
        int bucket = hook.callbackHash & (table.length - 1);
        StandingHook before = null;
        for (StandingHook other = table[bucket]; other != null; before = other, other = other.nextInBucket) {
            if (other == hook) {
                if (before == null) {
                    table[bucket] = hook.nextInBucket;
                } else {
                    before.nextInBucket = hook.nextInBucket;
                }
                return;
            }
        }
    }

    private static void index(@Nullable StandingHook[] table, StandingHook hook) {
        hook.callbackHash = System.identityHashCode(hook.callback());
        int bucket = hook.callbackHash & (table.length - 1);
        hook.nextInBucket = table[bucket];
        table[bucket] = hook;
    }
}
