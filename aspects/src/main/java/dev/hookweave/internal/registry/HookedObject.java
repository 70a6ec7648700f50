package dev.hookweave.internal.registry;

import dev.hookweave.internal.hook.HookStore;
import dev.hookweave.internal.hook.Registration;
import dev.hookweave.internal.member.HooksField;
import dev.hookweave.internal.select.Subject;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The registry's weak link to one hooked object. The hooks themselves are in the object's slot, so they die with it, and
 * nothing here leads to a callback or a class. The homes form a list, which needs no hashing and never resizes.
 */
public final class HookedObject extends WeakReference<Object> implements HookStore {
    private static final Arming[] NO_DEMANDS = {};
    private static @Nullable HookedObject newest;

    private @Nullable HookedObject older;
    private @Nullable HookedObject newer;
    private Arming[] demands = NO_DEMANDS;

    private HookedObject(Object object) {
        super(object, Sweeper.COLLECTED);
    }

    public static HookedObject of(Object object) {
        ObjectHooks hooks = ObjectHooks.of(object);
        return hooks != null ? hooks.home : new HookedObject(object);
    }

    public static boolean anyListed() {
        return newest != null;
    }

    /** The hooks of every hooked object. */
    public static List<ObjectHooks> all() {
        List<ObjectHooks> all = new ArrayList<>();
        for (HookedObject home = newest; home != null; home = home.older) {
            ObjectHooks hooks = ObjectHooks.of(home.get());
            if (hooks != null) {
                all.add(hooks);
            }
        }
        return all;
    }

    @Override
    public Registration[] bindings() {
        ObjectHooks hooks = ObjectHooks.of(get());
        return hooks == null || hooks.home != this ? NO_BINDINGS : hooks.bindings;
    }

    /** Arms the sites first, so that no call sees one method of a new behavior and misses another. */
    @Override
    public void publish(Registration[] bindings) {
        Object object = get();
        if (object == null) {
            return;
        }
        Arming[] needed = demandsOf(bindings);
        for (Arming demand : needed) {
            demand.addObject();
        }
        HooksField.of(object.getClass()).write(object, bindings.length == 0 ? null : new ObjectHooks(this, bindings));
        settle(needed);
    }

    /** Called when the object has been collected. */
    public void retire() {
        settle(NO_DEMANDS);
    }

    @Override
    public boolean isAlive() {
        return !refersTo(null);
    }

    /** A home is listed exactly while it has demands. */
    private void settle(Arming[] needed) {
        Arming[] before = demands;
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
        for (Arming demand : before) {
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

    private static Arming[] demandsOf(Registration[] bindings) {
        if (bindings.length <= 1) {
            return bindings.length == 0 ? NO_DEMANDS : bindings[0].selector.demands();
        }
        List<Arming> all = new ArrayList<>();
        for (Registration binding : bindings) {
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
