package dev.hookweave.internal.registry;

import dev.hookweave.internal.hook.Step;
import java.util.ArrayList;
import java.util.IdentityHashMap;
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
    private @Nullable IdentityHashMap<Object, List<StandingHook>> byCallback;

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
        if (byCallback == null && size > MOST_WITHOUT_INDEX) {
            IdentityHashMap<Object, List<StandingHook>> index = new IdentityHashMap<>();
            for (StandingHook hook : all()) {
                index(index, hook);
            }
            byCallback = index;
        }
        List<StandingHook> found = new ArrayList<>(1);
        for (StandingHook hook : byCallback == null ? all() : byCallback.getOrDefault(callback, List.of())) {
            if (hook.callback() == callback) {
                found.add(hook);
            }
        }
        return found;
    }

    final void add(StandingHook hook) {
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
            unlink(hook);
        }
        List<StandingHook> alike = byCallback == null ? null : byCallback.get(hook.callback());
        if (byCallback != null && alike != null && alike.remove(hook) && alike.isEmpty()) {
            byCallback.remove(hook.callback());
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
        seals -= hook.step == Step.SEAL ? 1 : 0;
    }

    private static void index(IdentityHashMap<Object, List<StandingHook>> index, StandingHook hook) {
        List<StandingHook> alike = index.get(hook.callback());
        if (alike == null) {
            alike = new ArrayList<>(1);
            index.put(hook.callback(), alike);
        }
        alike.add(hook);
    }
}
