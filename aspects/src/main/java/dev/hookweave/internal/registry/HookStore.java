package dev.hookweave.internal.registry;

import java.util.ArrayList;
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

    private @Nullable HookIndex index;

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

    final List<StandingHook> all() {
        List<StandingHook> all = new ArrayList<>(size);
        for (StandingHook hook = oldest; hook != null; hook = hook.newer) {
            all.add(hook);
        }
        return all;
    }

    /** A new list, oldest first. */
    final List<StandingHook> running(Object callback) {
        if (index != null) {
            return index.running(callback);
        }
        List<StandingHook> found = new ArrayList<>(1);
        for (StandingHook hook = oldest; hook != null; hook = hook.newer) {
            if (hook.callback() == callback) {
                found.add(hook);
            }
        }
        return found;
    }

    /** A new list, oldest first, with all that the hook duplicates and few others. The hook need not stand here. */
    final List<StandingHook> resembling(StandingHook hook) {
        return index != null ? index.resembling(hook) : running(hook.callback());
    }

    final void add(StandingHook hook) {
        if (size >= (index == null ? MOST_WITHOUT_INDEX : index.capacity())) {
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
        if (index != null) {
            index.add(hook);
        }
        added(hook);
    }

    final void remove(StandingHook hook) {
        if (hook.older != null || oldest == hook) {
            if (index != null) {
                index.remove(hook);
            }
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
        size--;
    }

    /** If a full stack cuts this short, the store goes on without an index. */
    private void reindex() {
        index = null;
        HookIndex larger = new HookIndex(size);
        for (StandingHook hook = oldest; hook != null; hook = hook.newer) {
            larger.add(hook);
        }
        index = larger;
    }
}
