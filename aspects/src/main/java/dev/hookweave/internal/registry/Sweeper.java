package dev.hookweave.internal.registry;

import dev.hookweave.internal.hook.HookStore;
import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.security.PrivilegedAction;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes sites idle again once their hooks are closed or collected. Its daemon thread lives only while a site is armed. */
public final class Sweeper implements Runnable {
    public static final ReferenceQueue<Object> COLLECTED = new ReferenceQueue<>();

    private static final long PERIOD_NANOS = 250_000_000;

    // Guarded by the registry's lock.
    private static final Set<Arming> ARMED = new LinkedHashSet<>();
    private static boolean running;

    private Sweeper() {}

    public static int armedSites() {
        synchronized (Registry.LOCK) {
            return ARMED.size();
        }
    }

    @SuppressWarnings("removal")
    public static void watch(Arming demand) {
        ARMED.add(demand);
        if (!running) {
            // Up to JDK 23 a new thread would otherwise keep the class loader of every caller on this stack.
            java.security.AccessController.doPrivileged(new NewThread()).start();
            running = true;
        }
    }

    /** Makes the next call of each site that has hooks of this home see how they stand now; null means any home. */
    public static void refreshRoutes(@Nullable HookStore changed) {
        boolean merged = false;
        for (Arming demand : ARMED) {
            merged |= demand.refresh(changed);
        }
        if (merged) {
            for (ObjectHooks hooks : HookedObject.all()) {
                hooks.forgetChains();
            }
        }
    }

    @Override
    public void run() {
        boolean needed = true;
        while (needed) {
            try {
                retireCollectedForOnePeriod();
                needed = sweep();
            } catch (InterruptedException | OutOfMemoryError e) {
                // Hooks still stand, so try again.
            }
        }
    }

    private static void retireCollectedForOnePeriod() throws InterruptedException {
        long end = System.nanoTime() + PERIOD_NANOS;
        for (long left = PERIOD_NANOS; left > 0; left = end - System.nanoTime()) {
            Reference<?> collected = COLLECTED.remove(left / 1_000_000 + 1);
            synchronized (Registry.LOCK) {
                // In batches, to keep up with a thread that hooks and drops objects as fast as it can.
                for (; collected instanceof HookedObject home; collected = COLLECTED.poll()) {
                    home.retire();
                }
            }
        }
    }

    private static boolean sweep() {
        synchronized (Registry.LOCK) {
            for (Iterator<Arming> each = ARMED.iterator(); each.hasNext(); ) {
                if (!each.next().sweep()) {
                    each.remove();
                }
            }
            running = !ARMED.isEmpty() || HookedObject.anyListed();
            return running;
        }
    }

    /** A thread that inherits nothing from the one that happens to start it. */
    private static final class NewThread implements PrivilegedAction<Thread> {
        @Override
        public Thread run() {
            ThreadGroup root = Thread.currentThread().getThreadGroup();
            while (root.getParent() != null) {
                root = root.getParent();
            }
            Thread thread = new Thread(root, new Sweeper(), "hookweave-sweeper", 0, false);
            thread.setContextClassLoader(null);
            thread.setDaemon(true);
            return thread;
        }
    }
}
