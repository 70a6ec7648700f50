package dev.hookweave.internal.dispatch;

import dev.hookweave.internal.dispatch.Site.Mode;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The hooks that need one site armed. It holds the site and the hooks weakly, so the registry can list it without keeping
 * a class alive. Guarded by the registry's lock.
 */
final class Demand extends WeakReference<Site> {
    private List<WeakReference<Binding>> classHooks = List.of();
    private int objects;
    private boolean usedSinceSweep;

    /** Letting go of a closed hook discards compiled code too, so that waits until hooks have stopped coming. */
    private boolean classHookAddedSinceSweep;

    Demand(Site site) {
        super(site);
    }

    void addObject() {
        Site site = get();
        if (site != null && objects == 0) {
            site.routes().noteHookedObject();
        }
        arm(Mode.HOOKED_OBJECTS);
        Linker.anyObjectHooked = true;
        objects++;
    }

    void removeObject() {
        objects--;
    }

    void addClassHooks(List<Binding> hooks) {
        synchronized (Registry.LOCK) {
            List<Binding> attached = classHooks();
            List<WeakReference<Binding>> all = new ArrayList<>();
            for (Binding hook : hooks) {
                if (!hook.closed && !attached.contains(hook)) {
                    attached.add(hook);
                }
            }
            for (Binding hook : attached) {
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
    List<Binding> classHooks() {
        List<Binding> open = new ArrayList<>();
        for (WeakReference<Binding> reference : classHooks) {
            Binding hook = reference.get();
            if (hook != null && !hook.closed) {
                open.add(hook);
            }
        }
        return open;
    }

    /** Drops the site's chains if they may hold hooks of this home. Returns whether objects' chains may hold them too. */
    boolean refresh(@Nullable Home changed) {
        for (WeakReference<Binding> reference : classHooks) {
            Binding hook = reference.get();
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
    boolean sweep() {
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
