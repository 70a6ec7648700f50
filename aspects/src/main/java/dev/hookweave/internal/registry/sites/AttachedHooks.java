package dev.hookweave.internal.registry.sites;

import dev.hookweave.internal.hook.InAnyCallback;
import dev.hookweave.internal.member.HooksField;
import dev.hookweave.internal.registry.objects.ObjectTable;
import dev.hookweave.internal.registry.store.StandingHook;
import java.lang.ref.WeakReference;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The hooks that need one site armed. It holds the site and the hooks weakly, so the registry can list it without keeping
 * a class alive. Guarded by the registry's lock.
 */
final class AttachedHooks extends WeakReference<Site> {
    private @Nullable Set<StandingHook> classHooks;
    private @Nullable Set<ObjectUsage> usages;

    /** Whether telling the call path of a change was cut short, by a full stack or heap, and must be done again. */
    private boolean unpublished;

    private boolean classHooksSinceSweep;
    private boolean objectsSinceSweep;

    AttachedHooks(Site site) {
        super(site);
    }

    void addObjects(ObjectUsage usage, boolean wraps, ObjectTable table) {
        Site site = get();
        if (site == null) {
            return;
        }
        prepareFor(site, wraps);
        usages = usages != null ? usages : Collections.newSetFromMap(new WeakHashMap<>(2));
        usages.add(usage);
        objectsSinceSweep = true;
        if (site.field == HooksField.NONE) {
            site.receivers.add(table, site.member);
        }
        if (!site.hasObjectHooks || unpublished) {
            Sweeper.watch(this);
            site.hasObjectHooks = true;
            publish(site, false);
        }
    }

    boolean has(StandingHook hook) {
        return classHooks != null && classHooks.contains(hook);
    }

    void addClassHook(StandingHook hook) {
        Site site = get();
        if (site != null) {
            prepareFor(site, hook.step.wraps());
            classHooks = classHooks != null ? classHooks : Collections.newSetFromMap(new WeakHashMap<>(2));
            classHooks.add(hook);
            if (hook.action instanceof InAnyCallback) {
                site.firesInCallbacks = true;
            }
            classHooksSinceSweep = true;
            Sweeper.watch(this);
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
        return ChainCache.openAmong(classHooks == null ? Set.of() : classHooks);
    }

    /** Makes the next call see how the class-wide hooks and the order of aspects stand now. */
    void refresh() {
        Site site = get();
        if (site == null) {
            return;
        }
        ChainCache old = site.chains;
        site.chains = new ChainCache(site, classHooks != null && !classHooks.isEmpty());
        publish(site, true);
        old.clear();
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
        boolean anyObjects = anyObjectHooks();
        boolean forObjects = anyObjects || objectsSinceSweep;
        classHooksSinceSweep = anyClassHooks;
        objectsSinceSweep = anyObjects;
        if (!forObjects) {
            site.receivers.clear();
        }
        if (forClasses != site.hasClassHooks || forObjects != site.hasObjectHooks || unpublished) {
            site.hasClassHooks = forClasses;
            site.hasObjectHooks = forObjects;
            publish(site, unpublished);
        }
        site.sites.inUse |= forClasses || forObjects;
        return forClasses || forObjects;
    }

    private boolean anyObjectHooks() {
        if (usages != null) {
            for (ObjectUsage usage : usages) {
                if (usage.hooks > 0) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Comes before a hook can fire. */
    private void prepareFor(Site site, boolean wraps) {
        if (wraps && !site.reenters) {
            site.reenters = true;
            publish(site, false);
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
