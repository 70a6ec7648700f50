package dev.hookweave.internal.registry;

import dev.hookweave.internal.hook.Chain;
import dev.hookweave.internal.hook.Registration;
import dev.hookweave.internal.hook.Step;
import dev.hookweave.internal.member.Declarations;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.platform.ThreadState;
import dev.hookweave.internal.select.MemberSet;
import dev.hookweave.internal.select.Subject;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The hooks of one object, and the chains that its calls have needed since the last change. */
@SuppressWarnings("ReferenceEquality") // Chains are compared by identity.
public final class ObjectHooks extends HookStore {
    private static final int TABLE_SIZE = 16;

    /** The object's hooks on a site, merged with the class-wide ones. The chain is null if that leaves none. */
    private record Merged(
            Site site, Chain classWide, @Nullable Chain chain) {}

    final HookedObject link;
    final ObjectStorage storage;

    // Written under the registry's lock, and read without it.
    private volatile @Nullable Merged first;
    private volatile @Nullable Merged @Nullable [] others;

    // Guarded by the registry's lock.
    private int changes;
    private boolean stored;
    private @Nullable Set<StandingHook> seals;

    ObjectHooks(Object object) {
        this.link = new HookedObject(object);
        this.storage = ObjectStorage.of(object.getClass());
    }

    /** Null if the object has no hooks. A clone's field may hold its original's, which do not count. */
    static @Nullable ObjectHooks of(@Nullable Object object) {
        return object != null
                        && ObjectStorage.of(object.getClass()).read(object) instanceof ObjectHooks hooks
                        && hooks.link.refersTo(object)
                ? hooks
                : null;
    }

    /** Empties a field that was copied from another object. */
    public static void disown(Object copy) {
        ObjectStorage storage = ObjectStorage.of(copy.getClass());
        if (storage.hasField() && storage.read(copy) instanceof ObjectHooks hooks && !hooks.link.refersTo(copy)) {
            ThreadState thread = ThreadState.current();
            boolean busy = thread.beginOwnWork();
            try {
                synchronized (Registry.LOCK) {
                    storage.remove(copy, hooks);
                }
            } finally {
                thread.busy = busy;
                thread.unpin();
            }
        }
    }

    /** The hooks that a call on this object runs at a site, or null if there are none. */
    @Nullable
    Chain chain(Site site, Chain classWide, Object self) {
        Merged known = first;
        return known != null && known.site == site && known.classWide == classWide
                ? known.chain
                : lookUp(site, classWide, self);
    }

    /** Oldest first. Needs the registry's lock. */
    Set<StandingHook> seals() {
        return seals == null ? Set.of() : seals;
    }

    void forgetChains() {
        first = null;
        others = null;
        changes++;
    }

    @Override
    boolean isAlive() {
        return !link.refersTo(null);
    }

    @Override
    void added(StandingHook hook) {
        Object object = link.get();
        if (object == null) {
            return;
        }
        forgetChains();
        if (hook.step == Step.SEAL) {
            seals = seals != null ? seals : new LinkedHashSet<>(2);
            seals.add(hook);
        }
        Arming[] armings = hook.step == Step.SEAL ? new Arming[0] : armingsOf(hook.members, object);
        boolean indirect = !storage.hasField();
        for (Arming arming : armings) {
            indirect |= !arming.readsField;
            arming.prepareFor(hook.step);
        }
        if (indirect && link.hooks == null) {
            link.hash = System.identityHashCode(object);
            link.hooks = new WeakReference<>(this);
        }
        if (!storage.hasField() && Declarations.outlives(object.getClass(), Object.class)) {
            link.held = this;
        }
        HookedObject.Claim claim = new HookedObject.Claim(armings);
        hook.claim = claim;
        // Stored first: a call that finds the hooks waits for the lock, and so sees all of a change or none of it.
        if (!stored) {
            storage.put(object, this);
            stored = true;
        }
        link.add(claim);
    }

    @Override
    void changed(StandingHook hook) {
        forgetChains();
    }

    @Override
    void removed(StandingHook hook) {
        forgetChains();
        if (seals != null) {
            seals.remove(hook);
        }
        if (hook.claim instanceof HookedObject.Claim claim) {
            link.remove(claim);
            hook.claim = null;
        }
        if (isEmpty() && stored) {
            storage.remove(link.get(), this);
            stored = false;
        }
    }

    private Arming[] armingsOf(MemberSet members, Object object) {
        Arming[] armings = storage.armings.get(members);
        if (armings == null) {
            List<Arming> all = new ArrayList<>();
            for (Declared member : Guards.neededFor(members, object)) {
                all.add(Sites.of(member).arming);
            }
            armings = all.toArray(new Arming[0]);
            storage.armings.put(members, armings);
        }
        return armings;
    }

    private @Nullable Chain lookUp(Site site, Chain classWide, Object self) {
        @Nullable Merged[] table = others;
        Merged known = table == null ? null : table[slotOf(table, site)];
        if (known != null && known.site == site && known.classWide == classWide) {
            return known.chain;
        }
        ThreadState thread = ThreadState.current();
        boolean busy = thread.beginOwnWork();
        try {
            return build(site, classWide, self.getClass());
        } finally {
            thread.busy = busy;
            thread.unpin();
        }
    }

    /** Building may load classes, so it is done outside the lock, and kept only if nothing has changed meanwhile. */
    private @Nullable Chain build(Site site, Chain classWide, Class<?> receiver) {
        List<StandingHook> own;
        int seen;
        synchronized (Registry.LOCK) {
            own = all();
            own.removeAll(ChainCache.closedAmong(own));
            seen = changes;
        }
        List<Registration> hooks = new ArrayList<>(ChainCache.firing(own, site.member, receiver));
        Chain chain = classWide;
        if (!hooks.isEmpty()) {
            hooks.addAll(classWide.hooks());
            chain = Chain.of(site.member, hooks);
        }
        Merged merged = new Merged(site, classWide, chain == Chain.EMPTY ? null : chain);
        synchronized (Registry.LOCK) {
            if (seen == changes && (classWide == Chain.EMPTY || site.arming.noteMerged(link, classWide))) {
                keep(merged);
            }
        }
        return merged.chain;
    }

    private void keep(Merged merged) {
        Merged head = first;
        if (head == null || head.site == merged.site) {
            first = merged;
            return;
        }
        @Nullable Merged[] table = others;
        table = table == null ? new Merged[TABLE_SIZE] : table;
        Merged occupant = table[slotOf(table, merged.site)];
        if (occupant != null && occupant.site != merged.site) {
            table = new Merged[table.length * 4];
        }
        table[slotOf(table, merged.site)] = merged;
        others = table;
    }

    /** The slot that holds the site or is free, or else the last of the few that are tried. */
    private static int slotOf(@Nullable Merged[] table, Site site) {
        int index = 0;
        for (int probes = 0; probes < table.length / 2; probes++) {
            index = (site.number + probes) & (table.length - 1);
            Merged occupant = table[index];
            if (occupant == null || occupant.site == site) {
                break;
            }
        }
        return index;
    }

    @Override
    public String toString() {
        Object object = link.get();
        return object == null ? "a collected object" : "the object " + Subject.describe(object);
    }
}
