package dev.hookweave.internal.registry.sites;

import dev.hookweave.internal.hook.Step;
import dev.hookweave.internal.member.Declarations;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.member.MemberInfo;
import dev.hookweave.internal.member.Obstacles;
import dev.hookweave.internal.platform.Log;
import dev.hookweave.internal.registry.objects.ObjectTable;
import dev.hookweave.internal.registry.store.RegistryLock;
import dev.hookweave.internal.registry.store.StandingHook;
import dev.hookweave.internal.registry.store.SweepAlarm;
import dev.hookweave.internal.select.MemberSet;
import dev.hookweave.internal.select.UseReach;
import dev.hookweave.internal.spi.Names;
import dev.hookweave.internal.spi.Weaving;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Has guards woven where hooks need them, and taken out of a class when its last hook has been gone for a while. */
public final class Guards {
    private static final int IDLE_SWEEPS = 2;

    // Guarded by the registry's lock.
    private static final Set<Sites> WOVEN = Collections.newSetFromMap(new WeakHashMap<>());

    /** How many registrations are under way. No guard is taken out meanwhile, as they may have seen it in place. */
    private static final AtomicInteger HOLDS = new AtomicInteger();

    private Guards() {}

    /** Keeps every guard in place until {@link #release}. {@link #require} waits for a sweep that has begun before. */
    public static void hold() {
        HOLDS.incrementAndGet();
    }

    public static void release() {
        HOLDS.decrementAndGet();
    }

    /** Keeps the guards of a standing class-wide hook for good. */
    public static void keep(MemberSet members) {
        List<Sites> owners = new ArrayList<>();
        for (Declared member : members.concrete()) {
            if (!member.isGuardedAtItsUses()) {
                owners.add(Sites.of(member.owner));
            }
        }
        synchronized (RegistryLock.LOCK) {
            for (Sites sites : owners) {
                sites.keepsGuards = true;
            }
            UseInterest.keep(members);
        }
    }

    /** The members that need a guard for a hook on an object, which is null for a class-wide hook. */
    public static List<Declared> neededFor(MemberSet members, @Nullable Object object) {
        if (!(object instanceof Cloneable) || !ObjectTable.of(object.getClass()).hasField()) {
            return members.concrete();
        }
        List<Declared> needed = new ArrayList<>(members.concrete());
        for (Class<?> type = object.getClass(); type != null; type = type.getSuperclass()) {
            if (Weaving.get().outcome(type).isOrdinary()) {
                needed.add(Objects.requireNonNull(Declarations.of(type).member(Names.COPIES)));
            }
        }
        return needed;
    }

    /** Weaves the guards that are missing, and returns the members that cannot have one. The caller has a hold. */
    public static List<Declared> require(List<Declared> members) {
        List<Site> missing = new ArrayList<>(0);
        for (Declared member : members) {
            Site site = member.isGuardedAtItsUses() ? null : Sites.of(member);
            if (site != null && !site.guarded) {
                missing.add(site);
            }
        }
        if (missing.isEmpty()) {
            return List.of();
        }
        weave(missing);
        List<Declared> failed = new ArrayList<>();
        for (Site site : missing) {
            site.guarded = site.member.takesHooks();
            if (!site.guarded && site.member.kind != MemberInfo.Kind.COPIES) {
                failed.add(site.member);
            }
        }
        return failed;
    }

    /** Brings the standing hooks to a class that has been loaded. */
    public static void catchUp(Class<?> type) {
        WaitingHooks.catchUp(type);
        if (!Weaving.get().outcome(type).canBeWoven()
                || (Sites.standingAround(type).isEmpty() && !UseInterest.any())) {
            return;
        }
        hold();
        try {
            UseInterest.catchUp(type);
            List<Declared> reached = Sites.of(type).attachStanding();
            requireCallsOf(MemberSet.usedAmong(reached), type);
            for (Declared member : require(reached)) {
                Log.once("warning: hooks pass over " + member + ", because " + Obstacles.toHooking(member) + ".");
            }
        } finally {
            release();
        }
    }

    /** For a class that has come with native methods which standing hooks select. */
    private static void requireCallsOf(List<Declared> natives, Class<?> type) {
        if (natives.isEmpty()) {
            return;
        }
        for (StandingHook hook : Sites.standingAround(type)) {
            if (hook.step != Step.SEAL && natives.stream().anyMatch(hook.members::mayFire)) {
                UseInterest.require(UseReach.of(hook.members, natives, false, hook.step.wraps()), patterns -> {});
                UseSites.attach(List.of(hook));
            }
        }
    }

    /** Needs the registry's lock, as does the next. */
    static void watch(Sites sites) {
        sites.idleSweeps = 0;
        WOVEN.add(sites);
    }

    static boolean anyWatched() {
        return !WOVEN.isEmpty() || UseInterest.any();
    }

    /** Follows each sweep of the sites. The weaving is done outside the lock. */
    static void sweep() {
        List<Class<?>> idle = new ArrayList<>();
        List<Declared> weaveAgain = new ArrayList<>();
        List<Class<?>> searchAgain = new ArrayList<>();
        synchronized (RegistryLock.LOCK) {
            if (HOLDS.get() > 0) {
                SweepAlarm.ring();
                return;
            }
            UseInterest.sweep();
            for (Sites sites : new ArrayList<>(WOVEN)) {
                // A class that is in use has just been seen to have hooks, which spares a look at each site.
                List<Declared> hooked = sites.inUse && !sites.mayHaveLostGuards ? List.of() : hookedIn(sites);
                if (sites.mayHaveLostGuards) {
                    weaveAgain.addAll(hooked);
                    searchAgain.add(sites.declarations.type);
                }
                boolean needed =
                        sites.inUse || sites.keepsGuards || !hooked.isEmpty() || UseInterest.needsGuardsIn(sites);
                sites.idleSweeps = needed ? 0 : sites.idleSweeps + 1;
                sites.inUse = false;
                sites.mayHaveLostGuards = false;
                if (sites.idleSweeps >= IDLE_SWEEPS) {
                    WOVEN.remove(sites);
                    markUnguarded(sites);
                    if (Weaving.get().forget(sites.declarations.type)) {
                        idle.add(sites.declarations.type);
                    }
                }
            }
        }
        require(weaveAgain);
        for (Class<?> type : searchAgain) {
            UseInterest.catchUp(type);
        }
        if (!idle.isEmpty()) {
            Weaving.get().restore(idle);
        }
    }

    private static List<Declared> hookedIn(Sites sites) {
        List<Declared> hooked = new ArrayList<>(0);
        for (Site site : sites.sites) {
            if (site != null && (site.hasClassHooks || site.hasObjectHooks)) {
                hooked.add(site.member);
            }
        }
        return hooked;
    }

    private static void weave(List<Site> missing) {
        Map<Class<?>, Set<String>> keys = new HashMap<>();
        for (Site site : missing) {
            if (site.member.takesHooks()) {
                keys.putIfAbsent(site.member.owner, new HashSet<>());
                Objects.requireNonNull(keys.get(site.member.owner)).add(site.member.key);
            }
        }
        weave(keys);
    }

    /** Weaves the uses that the patterns with these keys match. The caller has a hold. */
    static void weaveUses(Map<Class<?>, Set<String>> patterns) {
        weave(patterns);
        for (Map.Entry<Class<?>, Set<String>> in : patterns.entrySet()) {
            for (String key : in.getValue()) {
                String why =
                        Sites.of(in.getKey()).declarations.weaveInfo.skipped.get(key);
                if (why != null) {
                    Log.once("warning: hooks pass over the uses in "
                            + in.getKey().getName() + ", because " + why + ".");
                }
            }
        }
    }

    private static void weave(Map<Class<?>, Set<String>> keys) {
        for (Class<?> type : keys.keySet()) {
            // Taking the guards out later takes out those that the class got at load too, so their hooks must count.
            Sites.of(type).link();
            Sweeper.watch(Sites.of(type));
        }
        boolean done = false;
        try {
            Weaving.get().guard(keys);
            done = true;
        } finally {
            if (!done) {
                synchronized (RegistryLock.LOCK) {
                    for (Class<?> type : keys.keySet()) {
                        markUnguarded(Sites.of(type));
                        Sites.of(type).mayHaveLostGuards = true;
                        Sweeper.watch(Sites.of(type));
                    }
                }
            }
        }
    }

    private static void markUnguarded(Sites sites) {
        for (Site site : sites.sites) {
            if (site != null) {
                site.guarded = false;
            }
        }
    }
}
