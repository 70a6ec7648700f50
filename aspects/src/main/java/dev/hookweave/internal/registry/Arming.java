package dev.hookweave.internal.registry;

import dev.hookweave.internal.call.Linker;
import dev.hookweave.internal.hook.HookStore;
import dev.hookweave.internal.hook.Registration;
import dev.hookweave.internal.registry.Site.Mode;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The hooks that need one site armed. It holds the site and the hooks weakly, so the registry can list it without keeping
 * a class alive. Guarded by the registry's lock.
 */
public final class Arming extends WeakReference<Site> {
    private List<WeakReference<Registration>> classHooks = List.of();
    private int objects;
    private boolean usedSinceSweep;

    /** Letting go of a closed hook discards compiled code too, so that waits until hooks have stopped coming. */
    private boolean classHookAddedSinceSweep;

    public Arming(Site site) {
        super(site);
    }

    public void addObject() {
        Site site = get();
        if (site != null && objects == 0) {
            site.routes().noteHookedObject();
        }
        arm(Mode.HOOKED_OBJECTS);
        Linker.anyObjectHooked = true;
        objects++;
    }

    public void removeObject() {
        objects--;
    }

    public void addClassHooks(List<Registration> hooks) {
        synchronized (Registry.LOCK) {
            List<Registration> attached = classHooks();
            List<WeakReference<Registration>> all = new ArrayList<>();
            for (Registration hook : hooks) {
                if (!hook.closed && !attached.contains(hook)) {
                    attached.add(hook);
                }
            }
            for (Registration hook : attached) {
                all.add(new WeakReference<>(hook));
            }
            classHooks = all;
            Site site = get();
            if (site != null && !all.isEmpty()) {
                site.routes().reset(true);
                arm(Mode.ALL);
                classHookAddedSinceSweep = true;
            }
        }
    }

    /** The open class-wide hooks that may cover the site. */
    public List<Registration> classHooks() {
        List<Registration> open = new ArrayList<>();
        for (WeakReference<Registration> reference : classHooks) {
            Registration hook = reference.get();
            if (hook != null && !hook.closed) {
                open.add(hook);
            }
        }
        return open;
    }

    /** Drops the site's chains if they may hold hooks of this home. Returns whether objects' chains may hold them too. */
    public boolean refresh(@Nullable HookStore changed) {
        for (WeakReference<Registration> reference : classHooks) {
            Registration hook = reference.get();
            Site site = get();
            if (hook != null && site != null && (changed == null || hook.home == changed)) {
                return site.routes().reset(!classHooks().isEmpty());
            }
        }
        return false;
    }

    /**
     * Lowers the guard if it has been needless since the sweep before, and returns whether the site is still armed.
     * Each change of a guard discards compiled code, so a hook that comes and goes in a loop must not change it.
     */
    public boolean sweep() {
        Site site = get();
        if (site == null) {
            return false;
        }
        Mode needed = !classHooks().isEmpty() ? Mode.ALL : objects > 0 ? Mode.HOOKED_OBJECTS : Mode.IDLE;
        if (needed != site.mode() && !usedSinceSweep) {
            site.setMode(needed);
        }
        if (!classHookAddedSinceSweep) {
            site.letGoOfClosedHook();
        }
        usedSinceSweep = needed == site.mode();
        classHookAddedSinceSweep = false;
        return site.mode() != Mode.IDLE;
    }

    private void arm(Mode mode) {
        Site site = get();
        if (site == null) {
            return;
        }
        if (site.mode().compareTo(mode) < 0) {
            Sweeper.watch(this);
            site.setMode(mode);
        }
        usedSinceSweep |= site.mode() == mode;
    }
}
