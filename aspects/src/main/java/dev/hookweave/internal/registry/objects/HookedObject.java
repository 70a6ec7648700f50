package dev.hookweave.internal.registry.objects;

import dev.hookweave.internal.registry.store.HookSet;
import dev.hookweave.internal.registry.store.HookStore;
import dev.hookweave.internal.registry.store.StandingHook;
import dev.hookweave.internal.select.MemberSet;
import dev.hookweave.internal.select.Subject;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The store of one object's hooks. It refers to the object weakly, and stands in the {@link ObjectTable} of its class. */
public final class HookedObject extends WeakReference<Object> implements HookStore {
    /** The object's hooks, or {@link ObjectHooks#IN_ITS_FIELD}. Null if it has none. */
    volatile @Nullable ObjectHooks held;

    HookedObject(Object object, ReferenceQueue<Object> collected) {
        super(object, collected);
    }

    @Override
    public HookSet hooks() {
        Object object = get();
        ObjectHooks own = object == null ? null : ObjectHooks.of(object);
        return own == null ? HookSet.of(List.of()) : own.hooks;
    }

    @Override
    public boolean isOfAnObject() {
        return true;
    }

    @Override
    public boolean isAlive() {
        return !refersTo(null);
    }

    @Override
    public void add(StandingHook hook) {
        Object object = get();
        if (object != null) {
            ObjectTable table = ObjectTable.of(object.getClass());
            ObjectHooks own = table.hooksOf(object);
            if (own == null) {
                table.insert(this, object);
            }
            HookCount count = table.countOf(hook.members);
            count.hooks++;
            // Stored before the sites are armed: a call that finds hooks with no chain waits for the lock, and so sees
            // all of a change or none of it.
            store(object, own == null ? hook : own.hooks.with(hook));
            count.arm(hook.step);
        }
    }

    @Override
    public void update(StandingHook hook, MemberSet members) {
        Object object = get();
        if (object != null) {
            HookCount old = ObjectTable.of(object.getClass()).countOf(hook.members);
            HookCount count = old.forOthers(members, object);
            count.hooks++;
            count.arm(hook.step);
            forgetChains();
            hook.members = members;
            old.hooks--;
        }
    }

    @Override
    public void remove(StandingHook hook) {
        Object object = get();
        HookSet left = hooks().without(hook);
        if (object != null && left != null) {
            store(object, left);
            ObjectTable.of(object.getClass()).countOf(hook.members).hooks--;
        } else {
            forgetChains();
        }
    }

    public void forgetChains() {
        Object object = get();
        ObjectHooks own = object == null ? null : ObjectHooks.of(object);
        if (object != null && own != null && own.madeFor != null) {
            ObjectTable.of(object.getClass()).write(object, new ObjectHooks(own.holder, own.hooks));
        }
    }

    private void store(Object object, HookSet hooks) {
        ObjectTable table = ObjectTable.of(object.getClass());
        // A clone that a superclass of a library makes keeps its original's field for a while.
        Object holder = table.hasField() && !(object instanceof Cloneable) ? object : this;
        ObjectHooks fresh = hooks.isEmpty() ? null : new ObjectHooks(holder, hooks);
        ObjectHooks toHold = fresh != null && table.hasField() ? ObjectHooks.IN_ITS_FIELD : fresh;
        table.write(object, fresh);
        held = toHold;
    }

    @Override
    public String toString() {
        Object object = get();
        return object == null ? "a collected object" : "the object " + Subject.describe(object);
    }
}
