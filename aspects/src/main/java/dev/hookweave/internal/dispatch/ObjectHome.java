package dev.hookweave.internal.dispatch;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The registry's weak link to one hooked object. The hooks themselves are in the object's slot, so they die with it, and
 * nothing here leads to a callback or a class. The homes form a list, which needs no hashing and never resizes.
 */
final class ObjectHome extends WeakReference<Object> implements Home {
    private static final Demand[] NO_DEMANDS = {};
    private static @Nullable ObjectHome newest;

    private @Nullable ObjectHome older;
    private @Nullable ObjectHome newer;
    private Demand[] demands = NO_DEMANDS;

    private ObjectHome(Object object) {
        super(object, Sweeper.COLLECTED);
    }

    static ObjectHome of(Object object) {
        ObjectHooks hooks = ObjectHooks.of(object);
        return hooks != null ? hooks.home : new ObjectHome(object);
    }

    static boolean anyListed() {
        return newest != null;
    }

    /** The hooks of every hooked object. */
    static List<ObjectHooks> all() {
        List<ObjectHooks> all = new ArrayList<>();
        for (ObjectHome home = newest; home != null; home = home.older) {
            ObjectHooks hooks = ObjectHooks.of(home.get());
            if (hooks != null) {
                all.add(hooks);
            }
        }
        return all;
    }

    @Override
    public Binding[] bindings() {
        ObjectHooks hooks = ObjectHooks.of(get());
        return hooks == null || hooks.home != this ? NO_BINDINGS : hooks.bindings;
    }

    /** Arms the sites first, so that no call sees one method of a new behavior and misses another. */
    @Override
    public void publish(Binding[] bindings) {
        Object object = get();
        if (object == null) {
            return;
        }
        Demand[] needed = demandsOf(bindings);
        for (Demand demand : needed) {
            demand.addObject();
        }
        Slot.of(object.getClass()).write(object, bindings.length == 0 ? null : new ObjectHooks(this, bindings));
        settle(needed);
    }

    /** Called when the object has been collected. */
    void retire() {
        settle(NO_DEMANDS);
    }

    @Override
    public boolean isAlive() {
        return !refersTo(null);
    }

    /** A home is listed exactly while it has demands. */
    private void settle(Demand[] needed) {
        Demand[] before = demands;
        demands = needed;
        if (before.length == 0 && needed.length > 0) {
            older = newest;
            if (older != null) {
                older.newer = this;
            }
            newest = this;
        } else if (before.length > 0 && needed.length == 0) {
            unlist();
        }
        for (Demand demand : before) {
            demand.removeObject();
        }
    }

    private void unlist() {
        if (newer == null) {
            newest = older;
        } else {
            newer.older = older;
        }
        if (older != null) {
            older.newer = newer;
        }
        older = null;
        newer = null;
    }

    private static Demand[] demandsOf(Binding[] bindings) {
        if (bindings.length <= 1) {
            return bindings.length == 0 ? NO_DEMANDS : bindings[0].selector.demands();
        }
        List<Demand> all = new ArrayList<>();
        for (Binding binding : bindings) {
            all.addAll(List.of(binding.selector.demands()));
        }
        return all.toArray(NO_DEMANDS);
    }

    @Override
    public String toString() {
        Object object = get();
        return object == null ? "a collected object" : "the object " + Subject.describe(object);
    }
}
