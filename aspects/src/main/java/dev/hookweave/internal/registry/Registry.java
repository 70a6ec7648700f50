package dev.hookweave.internal.registry;

import dev.hookweave.Hook;
import dev.hookweave.internal.hook.Chain;
import dev.hookweave.internal.hook.Step;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.platform.OwnWork;
import dev.hookweave.internal.select.MemberSet;
import dev.hookweave.internal.select.Subject;
import dev.hookweave.internal.spi.Weaving;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Adds and removes hooks. */
public final class Registry {
    /**
     * Guards every change. Calls do not take it, except the first after a change and the one that uses a hook up. No
     * user code runs under it, no application class is loaded and none is woven, so it cannot be part of a deadlock.
     * A thread that may be virtual takes it only as {@link OwnWork}.
     */
    static final Object LOCK = new Object();

    private static long lastOrder;

    private Registry() {}

    public static List<Hook> active() {
        synchronized (LOCK) {
            List<StandingHook> hooks = ClassHooks.everywhere();
            hooks.addAll(ObjectTable.everywhere());
            return handles(hooks);
        }
    }

    public static List<Hook> hooksOn(Subject subject) {
        if (!Weaving.isInstalled()) {
            return List.of();
        }
        synchronized (LOCK) {
            return handles(storeOf(subject).hooks().all());
        }
    }

    /**
     * Returns the hooks that now stand for the new ones: those, or the earlier ones that they duplicate. An object's
     * members have their guards already. A class-wide hook fires only once {@link Sites#attach} has brought it to them.
     * The caller has begun {@link OwnWork}.
     */
    public static List<StandingHook> add(Subject subject, List<StandingHook> fresh, boolean replaceBehavior) {
        List<StandingHook> standing = new ArrayList<>(fresh.size());
        Lease lease = Lease.of(fresh);
        synchronized (LOCK) {
            Owner.requireAmbientNotEnded();
            if (lease != null) {
                lease.requireNotEnded();
            }
            HookStore store = storeOf(subject);
            List<StandingHook> outgoing = replaceBehavior ? store.hooks().all() : List.of();
            for (StandingHook hook : fresh) {
                StandingHook admitted = hook.closed ? hook : admit(hook, store, replaceBehavior ? outgoing : List.of());
                standing.add(admitted);
                if (lease != null && admitted == hook) {
                    lease.take(hook);
                }
            }
            for (StandingHook hook : outgoing) {
                if (hook.isFromBehavior()) {
                    drop(hook);
                }
            }
            return standing;
        }
    }

    public static void remove(Subject subject, MemberSet members, @Nullable Owner owner, Object callback) {
        Object blank = DetachedLambda.blankOf(callback);
        synchronized (LOCK) {
            for (Object known : blank == null ? List.of(callback) : List.of(callback, blank)) {
                for (StandingHook hook : storeOf(subject).hooks().near(known)) {
                    if (hook.callback() == known && hook.owner() == owner) {
                        subtract(hook, members);
                    }
                }
            }
        }
    }

    /** Closes the hooks, and takes their members from their duplicates, all in one step. */
    public static void close(List<StandingHook> hooks) {
        try (OwnWork work = OwnWork.begin()) {
            synchronized (LOCK) {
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
            synchronized (LOCK) {
                for (StandingHook hook : hooks) {
                    drop(hook);
                }
            }
        }
    }

    /** Takes members from a hook, and closes it when none is left. */
    public static void subtract(StandingHook hook, MemberSet removed) {
        synchronized (LOCK) {
            MemberSet left = hook.members.minus(removed);
            HookStore store = hook.store;
            if (left == null) {
                drop(hook);
            } else if (store == null) {
                hook.members = left;
            } else if (left != hook.members && !hook.closed) {
                store.update(hook, left);
                Sweeper.wake();
            }
        }
    }

    /** The hooks that a call of the member on the subject would run now. */
    public static Chain chain(Subject subject, Declared member, Class<?> receiver) {
        List<StandingHook> candidates;
        synchronized (LOCK) {
            candidates = ClassHooks.everywhere();
            candidates.addAll(
                    subject.object == null
                            ? List.of()
                            : storeOf(subject).hooks().all());
        }
        return Chain.of(member, ChainCache.firing(candidates, member, member.isStatic() ? member.owner : receiver));
    }

    /** Whether the object holds its hooks itself, so that they die with it even if a callback refers to it. */
    public static boolean holdsItsHooks(Object object) {
        return ObjectTable.of(object.getClass()).hasField();
    }

    static void change(Runnable underTheLock) {
        try (OwnWork work = OwnWork.begin()) {
            synchronized (LOCK) {
                underTheLock.run();
            }
        }
    }

    /** A store that has no hooks is not listed anywhere. Needs the lock. */
    static HookStore storeOf(Subject subject) {
        if (subject.object != null) {
            return ObjectTable.of(subject.type).entryOf(subject.object);
        }
        return subject.pointcut != null ? ClassHooks.of(subject.pointcut) : ClassHooks.of(subject.type);
    }

    private static StandingHook admit(StandingHook hook, HookStore store, List<StandingHook> outgoing) {
        hook.store = store;
        for (StandingHook earlier : store.hooks().resembling(hook)) {
            if (earlier.isOpen()
                    && earlier.duplicates(hook)
                    && earlier.members.selectsSameAs(hook.members)
                    && !outgoing.contains(earlier)) {
                if (earlier.step == Step.REPLACE) {
                    earlier.order = ++lastOrder;
                    store.update(earlier, earlier.members);
                }
                SupportingMarks.release(hook);
                return earlier;
            }
        }
        hook.order = ++lastOrder;
        Owner keeper = hook.keeper();
        if (keeper != null) {
            keeper.kept.add(hook);
        }
        if (hook.step == Step.SEAL) {
            Seals.add(hook);
        }
        store.add(hook);
        return hook;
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

    /** Each part can be done twice, so closing a hook again finishes a close that a full stack has cut short. */
    private static void drop(StandingHook hook) {
        hook.closed = true;
        HookStore store = hook.store;
        if (store != null) {
            store.remove(hook);
        }
        Owner keeper = hook.keeper();
        if (keeper != null) {
            keeper.kept.remove(hook);
        }
        if (hook.step == Step.SEAL) {
            Seals.remove(hook);
        }
        SupportingMarks.release(hook);
        Sweeper.wake();
    }

    private static List<Hook> handles(List<StandingHook> standing) {
        List<StandingHook> hooks = new ArrayList<>(standing);
        hooks.sort(Comparator.comparingLong(hook -> hook.order));
        Set<Hook> handles = new LinkedHashSet<>();
        for (StandingHook hook : hooks) {
            Hook shared = hook.handle;
            if (hook.isOpen() && !hook.isInternal()) {
                handles.add(shared == null ? hook : shared);
            }
        }
        return List.copyOf(handles);
    }
}
