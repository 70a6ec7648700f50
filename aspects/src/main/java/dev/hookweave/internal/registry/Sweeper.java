package dev.hookweave.internal.registry;

import dev.hookweave.internal.platform.Daemons;
import dev.hookweave.internal.platform.Log;
import dev.hookweave.internal.platform.OwnWork;
import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes sites idle again once their hooks are closed or collected, and then has their classes restored. Its daemon thread
 * lives while a hook or a guard stands, and sleeps unless hooks have just changed or the collector has just run.
 */
public final class Sweeper implements Runnable {
    /** A weak reference with something to undo, under the registry's lock, when its referent has been collected. */
    interface Retirable {
        void retire();
    }

    static final ReferenceQueue<Object> COLLECTED = new ReferenceQueue<>();

    private static final long PERIOD_NANOS = 250_000_000;

    /** Enough for a site to become idle and for its class to be restored, each of which waits two sweeps. */
    private static final int SWEEPS_AFTER_A_CHANGE = 6;

    // Guarded by the registry's lock.
    private static final Set<AttachedHooks> ARMED = new LinkedHashSet<>();
    private static boolean running;
    private static boolean hasRun;
    private static int sweepsLeft;

    /** Set while the thread sleeps. It refers to garbage, so the next collection queues it if no change does. */
    private static @Nullable Reference<Object> alarm;

    private Sweeper() {}

    /** Needs the registry's lock. */
    static void watch(AttachedHooks site) {
        ARMED.add(site);
        start();
    }

    static void watch(Sites sites) {
        synchronized (Registry.LOCK) {
            Guards.watch(sites);
            start();
        }
    }

    /** A program that has never had a hook gets no thread. */
    static void watchIfHooked(Sites sites) {
        synchronized (Registry.LOCK) {
            if (hasRun) {
                watch(sites);
            }
        }
    }

    /** Makes the next call of every site see how the class-wide hooks stand now. Needs the registry's lock. */
    static void refreshAll() {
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
                sleepIfSettled();
                retireCollectedForOnePeriod();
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
        wake();
        if (!running) {
            Daemons.create("hookweave-sweeper", new Sweeper()).start();
            running = true;
            hasRun = true;
        }
    }

    /** Notes that a hook has come or gone. Needs the registry's lock. */
    static void wake() {
        sweepsLeft = SWEEPS_AFTER_A_CHANGE;
        if (alarm != null) {
            alarm.enqueue();
            alarm = null;
        }
    }

    private static void sleepIfSettled() throws InterruptedException {
        synchronized (Registry.LOCK) {
            if (sweepsLeft-- > 0) {
                return;
            }
            sweepsLeft = SWEEPS_AFTER_A_CHANGE;
            alarm = new WeakReference<>(new Object(), COLLECTED);
        }
        Reference<?> collected = COLLECTED.remove();
        synchronized (Registry.LOCK) {
            alarm = null;
            if (collected instanceof Retirable dead) {
                dead.retire();
            }
        }
    }

    private static void retireCollectedForOnePeriod() throws InterruptedException {
        long end = System.nanoTime() + PERIOD_NANOS;
        for (long left = PERIOD_NANOS; left > 0; left = end - System.nanoTime()) {
            Reference<?> collected = COLLECTED.remove(left / 1_000_000 + 1);
            synchronized (Registry.LOCK) {
                for (; collected instanceof Retirable dead; collected = COLLECTED.poll()) {
                    dead.retire();
                }
            }
        }
    }

    private static boolean sweep() {
        synchronized (Registry.LOCK) {
            ObjectTable.sweep();
            for (Iterator<AttachedHooks> each = ARMED.iterator(); each.hasNext(); ) {
                if (!each.next().sweep()) {
                    each.remove();
                }
            }
        }
        Guards.sweep();
        synchronized (Registry.LOCK) {
            running = SupportingMarks.anyUsed() || !ARMED.isEmpty() || ObjectTable.anyOccupied() || Guards.anyWatched();
            return running;
        }
    }
}
