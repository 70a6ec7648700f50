package dev.hookweave.internal.registry.sites;

import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.member.Obstacles;
import dev.hookweave.internal.member.Place;
import dev.hookweave.internal.platform.Log;
import dev.hookweave.internal.registry.store.RegistryLock;
import dev.hookweave.internal.registry.store.StandingHook;
import dev.hookweave.internal.select.MemberSet;
import dev.hookweave.internal.select.UseReach;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;

/**
 * Brings hooks and uses together. A use gets its site when it first runs, and the calling class holds that. Whichever of
 * a hook and a site comes second finds the other here, where both are held weakly.
 */
public final class UseSites {
    // Guarded by the registry's lock.
    private static final Set<Site> SITES = Collections.newSetFromMap(new WeakHashMap<>());
    private static final Set<StandingHook> CLASS_WIDE = Collections.newSetFromMap(new WeakHashMap<>());
    private static final Set<ObjectUsage> ON_OBJECTS = Collections.newSetFromMap(new WeakHashMap<>());

    private UseSites() {}

    /** The site of a use that is about to run for the first time, with the standing hooks attached. */
    public static Site running(Declared use, Place place) {
        Sites holder = Sites.of(place.holder());
        long field = Sites.of(use.owner).field;
        Site site;
        synchronized (RegistryLock.LOCK) {
            site = holder.uses.get(use.key);
            if (site == null) {
                site = new Site(holder, use, field);
                holder.uses.put(use.key, site);
            }
            SITES.add(site);
            for (StandingHook hook : ChainCache.openAmong(CLASS_WIDE)) {
                attach(hook, site);
            }
            for (ObjectUsage usage : ON_OBJECTS) {
                if (usage.hooks > 0) {
                    usage.armUse(site);
                }
            }
        }
        Sweeper.watchIfHooked(holder);
        warnIfInterceptorsPassOver(use, place);
        return site;
    }

    /** Brings class-wide hooks to the uses that have run so far, and to all later ones. */
    public static void attach(List<StandingHook> hooks) {
        synchronized (RegistryLock.LOCK) {
            CLASS_WIDE.addAll(hooks);
            for (Site site : SITES) {
                for (StandingHook hook : hooks) {
                    attach(hook, site);
                }
            }
        }
    }

    /** The same for the hooks on some objects. Needs the registry's lock, as does the next. */
    static void arm(ObjectUsage usage) {
        ON_OBJECTS.add(usage);
        for (Site site : SITES) {
            usage.armUse(site);
        }
    }

    /** The member sets of the open hooks on uses. */
    static List<MemberSet> hooked() {
        List<MemberSet> hooked = new ArrayList<>();
        for (StandingHook hook : ChainCache.openAmong(CLASS_WIDE)) {
            hooked.add(hook.members);
        }
        for (ObjectUsage usage : ON_OBJECTS) {
            MemberSet members = usage.hookedMembers();
            if (members != null) {
                hooked.add(members);
            }
        }
        return hooked;
    }

    private static void attach(StandingHook hook, Site site) {
        if (hook.members.mayFire(site.member)) {
            ClassHooks.attach(hook, site.attached);
        }
    }

    private static void warnIfInterceptorsPassOver(Declared use, Place place) {
        for (UseReach reach : UseInterest.reaches()) {
            // A method that was running when the hook came still has its earlier guard, and has had its own warning.
            if (reach.wraps
                    && !reach.members.isOfAnAspect()
                    && use.isOnlyObservable()
                    && !place.isOutdated()
                    && reach.canFire(use)) {
                Log.once("warning: around and replace pass over " + use + " at " + place + ", because "
                        + Obstacles.toWrapping(use) + ". Use an observer, or hook the method that holds the use.");
            }
        }
    }
}
