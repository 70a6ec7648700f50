package dev.hookweave.internal.registry.store;

import dev.hookweave.internal.platform.OwnWork;

/** The one lock of the registry. */
public final class RegistryLock {
    /**
     * Guards every change. Calls do not take it, except the first after a change and the one that uses a hook up. No
     * user code runs under it, no application class is loaded and none is woven, so it cannot be part of a deadlock.
     * A thread that may be virtual takes it only as {@link OwnWork}.
     */
    public static final Object LOCK = new Object();

    private RegistryLock() {}

    /** Runs a change as own work, under the lock. */
    public static void change(Runnable change) {
        try (OwnWork work = OwnWork.begin()) {
            synchronized (LOCK) {
                change.run();
            }
        }
    }
}
