package dev.hookweave.internal.registry.store;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/** Says when it is time to sweep: every quarter of a second after hooks have changed or the collector has run. */
public final class SweepAlarm {
    private static final long PERIOD_MILLIS = 250;

    /** Enough for a site to become idle and for its class to be restored, each of which waits two sweeps. */
    private static final int SWEEPS_AFTER_A_CHANGE = 6;

    private static final ReferenceQueue<Object> RUNG = new ReferenceQueue<>();

    /** Guarded by the registry's lock, as is the next. */
    private static int sweepsLeft;

    /** Set while the sweeper sleeps. It refers to garbage, so the next collection queues it if no change does. */
    private static @Nullable Reference<Object> alarm;

    private SweepAlarm() {}

    /** Notes that a hook has come or gone. Needs the registry's lock. */
    public static void ring() {
        sweepsLeft = SWEEPS_AFTER_A_CHANGE;
        if (alarm != null) {
            alarm.enqueue();
            alarm = null;
        }
    }

    public static void awaitNextSweep() throws InterruptedException {
        if (setIfSettled()) {
            RUNG.remove();
        }
        Thread.sleep(PERIOD_MILLIS);
    }

    private static boolean setIfSettled() {
        synchronized (RegistryLock.LOCK) {
            if (sweepsLeft-- > 0) {
                return false;
            }
            sweepsLeft = SWEEPS_AFTER_A_CHANGE;
            alarm = new WeakReference<>(new Object(), RUNG);
            return true;
        }
    }
}
