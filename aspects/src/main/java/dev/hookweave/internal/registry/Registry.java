package dev.hookweave.internal.registry;

import dev.hookweave.Hook;
import dev.hookweave.internal.hook.AspectOrder;
import dev.hookweave.internal.hook.Chain;
import dev.hookweave.internal.hook.Holding;
import dev.hookweave.internal.hook.Step;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.platform.OwnWork;
import dev.hookweave.internal.registry.objects.DetachedLambda;
import dev.hookweave.internal.registry.objects.ObjectTable;
import dev.hookweave.internal.registry.sites.ChainCache;
import dev.hookweave.internal.registry.sites.ClassHooks;
import dev.hookweave.internal.registry.sites.ObjectUsage;
import dev.hookweave.internal.registry.sites.Seals;
import dev.hookweave.internal.registry.sites.Sweeper;
import dev.hookweave.internal.registry.sites.WaitingHooks;
import dev.hookweave.internal.registry.store.BoundHook;
import dev.hookweave.internal.registry.store.HookStore;
import dev.hookweave.internal.registry.store.Lease;
import dev.hookweave.internal.registry.store.Owner;
import dev.hookweave.internal.registry.store.RegistryLock;
import dev.hookweave.internal.registry.store.Removal;
import dev.hookweave.internal.registry.store.StandingHook;
import dev.hookweave.internal.registry.store.SupportingMarks;
import dev.hookweave.internal.select.MemberSet;
import dev.hookweave.internal.select.Subject;
import dev.hookweave.internal.spi.Weaving;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Adds hooks to their subjects, and finds those that stand. */
public final class Registry {
    private static long lastOrder;

    private Registry() {}

    public static List<Hook> active() {
        synchronized (RegistryLock.LOCK) {
            List<StandingHook> hooks = ClassHooks.everywhere();
            hooks.addAll(ObjectTable.everywhere());
            hooks.addAll(WaitingHooks.STORE.hooks().all());
            return handles(hooks);
        }
    }

    public static List<Hook> hooksOn(Subject subject) {
        if (!Weaving.isInstalled()) {
            return List.of();
        }
        synchronized (RegistryLock.LOCK) {
            return handles(
                    subject.name != null
                            ? WaitingHooks.on(subject.name)
                            : storeOf(subject).hooks().all());
        }
    }

    /**
     * Returns the hooks that now stand for the new ones: those, or the earlier ones that they duplicate. An object's
     * members have their guards already. A class-wide hook fires only once {@link Sites#attach} has brought it to them.
     * The caller has begun {@link OwnWork}.
     */
    public static List<StandingHook> add(Subject subject, List<StandingHook> fresh, boolean replaceBehavior) {
        List<StandingHook> standing = new ArrayList<>(fresh.size());
        // Whoever happens to load a class is not the one who registers the hooks that have waited for it.
        boolean bound = !fresh.isEmpty() && fresh.get(0) instanceof BoundHook;
        Lease lease = bound ? null : Lease.of(fresh);
        synchronized (RegistryLock.LOCK) {
            if (!bound) {
                Owner.requireAmbientNotEnded();
            }
            if (lease != null) {
                lease.requireNotEnded();
            }
            HookStore store = storeOf(subject);
            List<StandingHook> outgoing = replaceBehavior ? store.hooks().all() : List.of();
            for (StandingHook hook : fresh) {
                StandingHook admitted =
                        hook.closed ? hook : admit(hook, subject, store, replaceBehavior ? outgoing : List.of());
                standing.add(admitted);
                if (lease != null && admitted == hook) {
                    lease.take(hook);
                }
            }
            for (StandingHook hook : outgoing) {
                if (hook.isFromBehavior()) {
                    Removal.drop(hook);
                }
            }
            return standing;
        }
    }

    public static void remove(Subject subject, MemberSet members, @Nullable Owner owner, Object callback) {
        Object blank = DetachedLambda.blankOf(callback);
        synchronized (RegistryLock.LOCK) {
            for (Object known : blank == null ? List.of(callback) : List.of(callback, blank)) {
                for (StandingHook hook : storeOf(subject).hooks().near(known)) {
                    if (hook.callback() == known && hook.owner() == owner) {
                        Removal.subtract(hook, members);
                    }
                }
            }
        }
    }

    /** Closes the hooks on the subject that a group or test keeps. */
    public static void removeTarget(Subject subject, Owner keeper) {
        if (Weaving.isInstalled()) {
            RegistryLock.change(() -> Removal.close(storeOf(subject).hooks().all().stream()
                    .filter(hook -> hook.keeper() == keeper)
                    .toList()));
        }
    }

    /** The hooks that a call of the member on the subject would run now. */
    public static Chain chain(Subject subject, Declared member, Class<?> receiver) {
        List<StandingHook> candidates;
        synchronized (RegistryLock.LOCK) {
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

    /** A store that has no hooks is not listed anywhere. Needs the lock. */
    private static HookStore storeOf(Subject subject) {
        if (subject.object != null) {
            return ObjectTable.of(subject.type).entryOf(subject.object);
        }
        if (subject.name != null) {
            return WaitingHooks.STORE;
        }
        return subject.pointcut != null ? ClassHooks.of(subject.pointcut, subject.holder) : ClassHooks.of(subject.type);
    }

    private static StandingHook admit(
            StandingHook hook, Subject subject, HookStore store, List<StandingHook> outgoing) {
        hook.store = store;
        for (StandingHook earlier : store.hooks().resembling(hook)) {
            if (earlier.isOpen()
                    && earlier.duplicates(hook)
                    && earlier.members.selectsSameAs(hook.members)
                    && !outgoing.contains(earlier)) {
                if (earlier.step == Step.REPLACE && !(hook instanceof BoundHook)) {
                    earlier.order = ++lastOrder;
                    store.update(earlier, earlier.members);
                }
                SupportingMarks.release(hook);
                return earlier;
            }
        }
        if (!(hook instanceof BoundHook bound)) {
            hook.order = ++lastOrder;
        } else if (!bound.join()) {
            return hook;
        }
        Owner keeper = hook.keeper();
        if (keeper != null) {
            keeper.kept.add(hook);
            if (hook.action instanceof Holding holding) {
                keeper.holding.add(holding);
            }
        }
        if (hook.step == Step.SEAL) {
            Seals.add(hook);
        }
        if (subject.object != null) {
            ObjectUsage.prepare(hook.members, subject.object);
        }
        store.add(hook);
        AspectOrder.Declaration precedence = AspectOrder.declarationOf(hook);
        if (precedence != null) {
            AspectOrder.add(hook, precedence, Sweeper::refreshAll);
        }
        return hook;
    }

    private static List<Hook> handles(List<? extends StandingHook> standing) {
        List<StandingHook> hooks = new ArrayList<>(standing);
        hooks.sort(Comparator.comparingLong(hook -> hook.order));
        Set<Hook> handles = new LinkedHashSet<>();
        for (StandingHook hook : hooks) {
            StandingHook registered = hook instanceof BoundHook bound ? bound.parent : hook;
            Hook shared = registered.handle;
            if (hook.isOpen() && !hook.isInternal()) {
                handles.add(shared == null ? registered : shared);
            }
        }
        return List.copyOf(handles);
    }
}
