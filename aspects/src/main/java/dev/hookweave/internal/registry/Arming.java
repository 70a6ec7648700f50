package dev.hookweave.internal.registry;

import dev.hookweave.internal.hook.Chain;
import dev.hookweave.internal.hook.Step;
import dev.hookweave.internal.member.HooksField;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The hooks that need one site armed. It holds the site and the hooks weakly, so the registry can list it without keeping
 * a class alive. Guarded by the registry's lock.
 */
final class Arming extends WeakReference<Site> {
    private static int lastToken;

    /** Whether every receiver has the hooks field. */
    final boolean readsField;

    private @Nullable Set<StandingHook> classHooks;
    private int objects;

    /** The objects whose chains hold class-wide hooks, which they must let go of when those change. */
    private @Nullable Set<HookedObject> merged;

    /** Whether telling the call path of a change was cut short, by a full stack or heap, and must be done again. */
    private boolean unpublished;

    private int purgeAt;
    private boolean classHooksSinceSweep;
    private boolean objectsSinceSweep;

    Arming(Site site) {
        super(site);
        this.readsField = site.field != HooksField.NONE;
    }

    /** Comes before a hook at this step can fire. */
    void prepareFor(Step step) {
        Site site = get();
        if (site != null && step.wraps() && !site.reenters) {
            site.reenters = true;
            publish(site, false);
        }
    }

    void addObject(HookedObject link) {
        Site site = get();
        if (site == null) {
            return;
        }
        objectsSinceSweep = true;
        if (!site.hasObjectHooks || unpublished) {
            arm(site);
            site.hasObjectHooks = true;
            publish(site, false);
        }
        if (!readsField) {
            site.receivers.add(link);
        }
        objects++;
    }

    void removeObject(HookedObject link) {
        Site site = get();
        if (site != null && !readsField) {
            site.receivers.remove(link);
        }
        objects--;
    }

    boolean has(StandingHook hook) {
        return classHooks != null && classHooks.contains(hook);
    }

    void addClassHook(StandingHook hook) {
        Site site = get();
        if (site != null) {
            prepareFor(hook.step);
            classHooks = classHooks != null ? classHooks : Collections.newSetFromMap(new WeakHashMap<>(2));
            classHooks.add(hook);
            classHooksSinceSweep = true;
            arm(site);
            site.hasClassHooks = true;
            refresh();
        }
    }

    void removeClassHook(StandingHook hook) {
        if (classHooks != null) {
            classHooks.remove(hook);
            refresh();
        }
    }

    /** The open class-wide hooks that may fire at the site. */
    List<StandingHook> classHooks() {
        List<StandingHook> open = classHooks == null ? new ArrayList<>() : new ArrayList<>(classHooks);
        open.removeAll(ChainCache.closedAmong(open));
        return open;
    }

    /** Makes the next call see how the class-wide hooks stand now. */
    @SuppressWarnings("NonAtomicVolatileUpdate")
    void refresh() {
        Site site = get();
        if (site == null || classHooks == null) {
            return;
        }
        ChainCache old = site.chains;
        site.chains = classHooks.isEmpty() ? null : new ChainCache(site);
        site.classChanges++;
        publish(site, true);
        if (old != null) {
            old.clear();
        }
        for (HookedObject link : merged == null ? Set.<HookedObject>of() : merged) {
            ObjectHooks hooks = ObjectHooks.of(link.get());
            if (hooks != null) {
                hooks.forgetChains();
            }
        }
        merged = null;
    }

    /** Returns false if the class-wide chain is out of date, so that the object must not keep it. */
    boolean noteMerged(HookedObject link, Chain classWide) {
        Site site = get();
        ChainCache cache = site == null ? null : site.chains;
        if (cache == null || !cache.holds(classWide)) {
            return false;
        }
        merged = merged != null ? merged : new HashSet<>();
        if (merged.size() > purgeAt) {
            for (Iterator<HookedObject> each = merged.iterator(); each.hasNext(); ) {
                if (each.next().refersTo(null)) {
                    each.remove();
                }
            }
            purgeAt = merged.size() * 2 + 16;
        }
        merged.add(link);
        return true;
    }

    /**
     * Clears each flag that has been needless since the sweep before, and returns whether the site is still armed. Each
     * change discards compiled code, so a hook that comes and goes in a loop must not change them.
     */
    boolean sweep() {
        Site site = get();
        if (site == null) {
            return false;
        }
        boolean anyClassHooks = classHooks != null && !classHooks.isEmpty();
        boolean forClasses = anyClassHooks || classHooksSinceSweep;
        boolean forObjects = objects > 0 || objectsSinceSweep;
        classHooksSinceSweep = anyClassHooks;
        objectsSinceSweep = objects > 0;
        if (forClasses != site.hasClassHooks || forObjects != site.hasObjectHooks || unpublished) {
            site.hasClassHooks = forClasses;
            site.hasObjectHooks = forObjects;
            publish(site, unpublished);
        }
        site.sites.inUse |= forClasses || forObjects;
        return forClasses || forObjects;
    }

    private void arm(Site site) {
        if (!site.hasClassHooks && !site.hasObjectHooks) {
            Sweeper.watch(this);
            lastToken = lastToken == Site.TOKENS ? 1 : lastToken + 1;
            site.token = lastToken;
        }
    }

    private void publish(Site site, boolean classHooksChanged) {
        Site.Code code = site.code();
        if (code != null) {
            boolean all = classHooksChanged || unpublished;
            unpublished = true;
            code.update(all);
            unpublished = false;
        }
    }
}
