package dev.hookweave.internal.registry;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The registry's weak link to one hooked object. It keeps no callback or class alive that would otherwise die. The links form a list,
 * which needs no hashing and never resizes. Guarded by the registry's lock.
 */
final class HookedObject extends WeakReference<Object> implements Sweeper.Retirable {
    /** The sites that one hook has armed. */
    static final class Claim {
        final Arming[] armings;
        int armed;

        private @Nullable Claim previous;
        private @Nullable Claim next;

        Claim(Arming[] armings) {
            this.armings = armings;
        }
    }

    private static @Nullable HookedObject newest;

    /** Set if a site, or the sweeper, cannot get from the object to its hooks through a field. */
    volatile @Nullable WeakReference<ObjectHooks> hooks;

    /** The object's identity hash, set together with {@link #hooks}. */
    int hash;

    /** Set as well if the table that holds them stands for good anyway. It saves a call the weak reference. */
    volatile @Nullable ObjectHooks held;

    private @Nullable HookedObject older;
    private @Nullable HookedObject newer;
    private @Nullable Claim claims;

    HookedObject(Object object) {
        super(object, Sweeper.COLLECTED);
    }

    static boolean anyListed() {
        return newest != null;
    }

    /** The hooks of every hooked object. */
    static List<ObjectHooks> all() {
        List<ObjectHooks> all = new ArrayList<>();
        for (HookedObject link = newest; link != null; link = link.older) {
            ObjectHooks hooks = ObjectHooks.of(link.get());
            if (hooks != null && hooks.link == link) {
                all.add(hooks);
            }
        }
        return all;
    }

    /** A link is listed exactly while it has claims. */
    void add(Claim claim) {
        if (claims == null) {
            older = newest;
            if (older != null) {
                older.newer = this;
            }
            newest = this;
        } else {
            claims.previous = claim;
        }
        claim.next = claims;
        claims = claim;
        for (; claim.armed < claim.armings.length; claim.armed++) {
            claim.armings[claim.armed].addObject(this);
        }
    }

    void remove(Claim claim) {
        for (; claim.armed > 0; claim.armed--) {
            claim.armings[claim.armed - 1].removeObject(this);
        }
        if (claim.previous == null && claims != claim) {
            return;
        }
        if (claim.previous == null) {
            claims = claim.next;
        } else {
            claim.previous.next = claim.next;
        }
        if (claim.next != null) {
            claim.next.previous = claim.previous;
        }
        claim.previous = null;
        claim.next = null;
        if (claims == null) {
            unlist();
        }
    }

    /** Called when the object has been collected. */
    @Override
    public void retire() {
        while (claims != null) {
            remove(claims);
        }
        ObjectHooks left = hooks == null ? null : hooks.get();
        if (left != null) {
            left.storage.remove(null, left);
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
        held = null;
    }
}
