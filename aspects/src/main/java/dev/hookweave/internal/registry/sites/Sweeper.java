package dev.hookweave.internal.registry.sites;

import dev.hookweave.internal.platform.Daemons;
import dev.hookweave.internal.platform.Log;
import dev.hookweave.internal.platform.OwnWork;
import dev.hookweave.internal.registry.objects.ObjectTable;
import dev.hookweave.internal.registry.store.RegistryLock;
import dev.hookweave.internal.registry.store.SupportingMarks;
import dev.hookweave.internal.registry.store.SweepAlarm;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * Makes sites idle again once their hooks are closed or collected, and then has their classes restored. Its daemon thread
 * lives while a hook or a guard stands, and sleeps unless hooks have just changed or the collector has just run.
 */
public final class Sweeper implements Runnable {
    // Guarded by the registry's lock.
    private static final Set<AttachedHooks> ARMED = new LinkedHashSet<>();
    private static boolean running;
    private static boolean hasRun;

    private Sweeper() {}

    /** Needs the registry's lock. */
    static void watch(AttachedHooks site) {
        ARMED.add(site);
        start();
    }

    static void watch(Sites sites) {
        synchronized (RegistryLock.LOCK) {
            Guards.watch(sites);
            start();
        }
    }

    /** A program that has never had a hook gets no thread. */
    static void watchIfHooked(Sites sites) {
        synchronized (RegistryLock.LOCK) {
            if (hasRun) {
                watch(sites);
            }
        }
    }

    /** Makes the next call of every site see how the class-wide hooks stand now. Needs the registry's lock. */
    public static void refreshAll() {
        for (AttachedHooks site : ARMED) {
            site.refresh();
        }
    }

    @Override
    public void run() {
        try (OwnWork work = OwnWork.begin()) {
            sweepWhileNeeded();
        }
    }

    private static void sweepWhileNeeded() {
        boolean needed = true;
        while (needed) {
            try {
                SweepAlarm.awaitNextSweep();
                needed = sweep();
            } catch (InterruptedException | VirtualMachineError e) {
                // Hooks still stand, so try again.
            } catch (RuntimeException | LinkageError e) {
                Log.once("warning: idle guards could not be taken out, because of " + e);
            }
        }
    }

    /** Needs the registry's lock. */
    static void start() {
        SweepAlarm.ring();
        if (!running) {
            Daemons.create("hookweave-sweeper", new Sweeper()).start();
            running = true;
            hasRun = true;
        }
    }

    private static boolean sweep() {
        synchronized (RegistryLock.LOCK) {
            ObjectTable.sweep();
            SupportingMarks.sweep();
            for (Iterator<AttachedHooks> each = ARMED.iterator(); each.hasNext(); ) {
                if (!each.next().sweep()) {
                    each.remove();
                }
            }
        }
        Guards.sweep();
        synchronized (RegistryLock.LOCK) {
            running = SupportingMarks.anyUsed() || !ARMED.isEmpty() || ObjectTable.anyOccupied() || Guards.anyWatched();
            return running;
        }
    }
}
