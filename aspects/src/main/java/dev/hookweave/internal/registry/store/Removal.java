package dev.hookweave.internal.registry.store;

import dev.hookweave.internal.hook.AspectOrder;
import dev.hookweave.internal.hook.Holding;
import dev.hookweave.internal.platform.OwnWork;
import dev.hookweave.internal.select.MemberSet;
import java.util.List;

/** Takes hooks, or some of their members, out of their stores. */
@SuppressWarnings("ReferenceEquality") // Hooks and member sets are compared by identity.
public final class Removal {
    private Removal() {}

    /** Closes the hooks, and takes their members from their duplicates, all in one step. */
    public static void close(List<StandingHook> hooks) {
        try (OwnWork work = OwnWork.begin()) {
            synchronized (RegistryLock.LOCK) {
                for (StandingHook hook : hooks) {
                    HookStore store = hook.store;
                    if (!hook.closed && store != null) {
                        subtractFromDuplicates(hook, store);
                    }
                    drop(hook);
                }
            }
        }
    }

    /** Takes back hooks whose registration has failed. Earlier hooks that they duplicate stay. */
    public static void withdraw(List<StandingHook> hooks) {
        try (OwnWork work = OwnWork.begin()) {
            synchronized (RegistryLock.LOCK) {
                for (StandingHook hook : hooks) {
                    drop(hook);
                }
            }
        }
    }

    /** Takes members from a hook, and closes it when none is left. */
    public static void subtract(StandingHook hook, MemberSet removed) {
        synchronized (RegistryLock.LOCK) {
            MemberSet left = hook.members.minus(removed);
            HookStore store = hook.store;
            if (left == null) {
                drop(hook);
            } else if (store == null) {
                hook.members = left;
            } else if (left != hook.members && !hook.closed) {
                store.update(hook, left);
                SweepAlarm.ring();
            }
        }
    }

    private static void subtractFromDuplicates(StandingHook hook, HookStore store) {
        for (StandingHook other : store.hooks().resembling(hook)) {
            if (other != hook && other.duplicates(hook) && !succeeds(other, hook)) {
                subtract(other, hook.members);
            }
        }
    }

    /** Whether a hook was registered again after a call had used it up, but before that call could close it. */
    private static boolean succeeds(StandingHook later, StandingHook spent) {
        return spent.isSpent() && later.order > spent.order && later.members.selectsSameAs(spent.members);
    }

    /** Each part can be done twice, so closing a hook again finishes a close that a full stack has cut short. Needs the registry's lock. */
    public static void drop(StandingHook hook) {
        hook.closed = true;
        HookStore store = hook.store;
        if (store != null) {
            store.remove(hook);
        }
        Owner keeper = hook.keeper();
        if (keeper != null) {
            keeper.kept.remove(hook);
        }
        // The call that uses a hook up closes it, and is yet to be held.
        if (hook.action instanceof Holding holding && !hook.isSpent() && !(hook instanceof BoundHook)) {
            holding.letGo();
        }
        AspectOrder.remove(hook);
        SupportingMarks.release(hook);
        SweepAlarm.ring();
    }
}
