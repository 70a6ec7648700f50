package dev.hookweave.internal.registry;

import java.lang.ref.WeakReference;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The objects with hooks at a site that cannot read them from a field. It tells the other receivers apart quickly: by
 * testing each hooked object while they are few, and then by the receiver's identity hash.
 *
 * <p>Reading takes no lock; writing needs the registry's. A write that a full stack cuts short has changed nothing.
 */
@SuppressWarnings("ReferenceEquality") // Links are compared by identity.
public final class HookedReceivers {
    private static final int FEW = 6;
    private static final int SLOTS = 256;
    private static final HookedObject[] NOBODY = {};
    private static final int[] NO_HOOKS = {};

    /** Null from when there are more, until the last has gone. Writing it publishes {@link #hooksInSlot}. */
    private volatile HookedObject @Nullable [] few = NOBODY;

    private int[] hooksOfFew = NO_HOOKS;

    /** While there are more than a few, the number of hooks on the objects whose hashes end alike. */
    private int[] hooksInSlot = NO_HOOKS;

    private int hooks;

    /** False means only that it takes more than a few loads to tell. */
    public boolean plainlyLacks(Object self) {
        HookedObject[] listed = few;
        return listed != null ? find(listed, self) == null : hooksInSlot[slot(System.identityHashCode(self))] == 0;
    }

    @Nullable
    ObjectHooks hooksOf(Object self) {
        HookedObject[] listed = few;
        if (listed == null) {
            return ObjectHooks.of(self);
        }
        HookedObject link = find(listed, self);
        ObjectHooks held = link == null ? null : link.held;
        WeakReference<ObjectHooks> weak = link == null || held != null ? null : link.hooks;
        return weak == null ? held : weak.get();
    }

    /** Counts one more hook on the object. */
    void add(HookedObject link) {
        HookedObject[] listed = few;
        int at = listed == null ? -1 : indexOf(listed, link);
        if (at >= 0) {
            hooksOfFew[at]++;
        } else if (listed != null && listed.length < FEW) {
            HookedObject[] more = Arrays.copyOf(listed, listed.length + 1);
            hooksOfFew = Arrays.copyOf(hooksOfFew, more.length);
            hooksOfFew[listed.length] = 1;
            more[listed.length] = link;
            few = more;
        } else {
            int[] slots = listed == null ? hooksInSlot : bySlot(listed);
            slots[slot(link.hash)]++;
            hooksInSlot = slots;
            few = null;
        }
        hooks++;
    }

    /** Takes back one {@link #add}. */
    void remove(HookedObject link) {
        HookedObject[] listed = few;
        int at = listed == null ? -1 : indexOf(listed, link);
        if (listed == null) {
            hooksInSlot[slot(link.hash)]--;
            few = hooks == 1 ? NOBODY : null;
        } else if (hooksOfFew[at] > 1) {
            hooksOfFew[at]--;
        } else {
            int last = listed.length - 1;
            HookedObject[] left = Arrays.copyOf(listed, last);
            if (at < last) {
                left[at] = listed[last];
                hooksOfFew[at] = hooksOfFew[last];
            }
            few = left;
        }
        hooks--;
    }

    private int[] bySlot(HookedObject[] listed) {
        int[] slots = new int[SLOTS];
        for (int at = 0; at < listed.length; at++) {
            slots[slot(listed[at].hash)] += hooksOfFew[at];
        }
        return slots;
    }

    private static int slot(int hash) {
        return hash & (SLOTS - 1);
    }

    private static int indexOf(HookedObject[] listed, HookedObject link) {
        int at = listed.length - 1;
        while (at >= 0 && listed[at] != link) {
            at--;
        }
        return at;
    }

    private static @Nullable HookedObject find(HookedObject[] listed, Object self) {
        // The commonest case needs no loop.
        if (listed.length == 1) {
            return listed[0].refersTo(self) ? listed[0] : null;
        }
        for (HookedObject link : listed) {
            if (link.refersTo(self)) {
                return link;
            }
        }
        return null;
    }
}
