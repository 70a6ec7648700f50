package dev.hookweave.internal.backend.agent.loading;

import dev.hookweave.internal.backend.agent.bytecode.Ledger;
import dev.hookweave.internal.platform.Daemons;
import dev.hookweave.internal.platform.Log;
import dev.hookweave.internal.platform.OwnWork;
import dev.hookweave.internal.spi.Interest;
import dev.hookweave.internal.spi.Interests;
import dev.hookweave.internal.spi.Weaving;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * Brings the standing hooks to the {@link PendingClasses}, at the first moment that is safe: as a registration or a
 * definition ends, as a constructor first runs, or else in the background.
 *
 * <p>Weaving a class links it, which calls class loaders and can wait for their locks. So a thread of the program never
 * waits here without a limit, and does the work itself only if it is loading nothing or if no other thread could.
 */
public final class CatchUp {
    private static final int PERIOD_MILLIS = 100;
    private static final int PATIENCE_MILLIS = 2_000;

    /** A worker that is blocked for so long probably needs a lock of the thread that waits for it. */
    private static final int PATIENCE_WHEN_BLOCKED_MILLIS = 100;

    private final PendingClasses pending;
    private final Ledger ledger;
    private final ReentrantLock working = new ReentrantLock();
    private final Runnable background = new Background();

    /** The highest version of the interests whose registration has ended. */
    private final AtomicLong promised = new AtomicLong();

    /** The thread that holds {@link #working}. */
    private volatile @Nullable Thread worker;

    // Guarded by this.
    private boolean runsInBackground;
    private boolean calledAgain;

    public CatchUp(PendingClasses pending, Ledger ledger) {
        this.ledger = ledger;
        this.pending = pending;
    }

    /** Comes after an interest has been added, and before the registration lists the loaded classes. */
    public void beforeListing() {
        if (Interests.inJdk > 0) {
            pending.addFromBootLoader(Weaving.get().loadedClasses());
            inBackground();
        }
    }

    /** Ends a registration that has reached the listed classes for the interests of this version. */
    public void afterListing(long version) {
        if (promised.get() == 0) {
            markLate(pending.all(), false); // They began to load before the transformer kept a record.
        }
        for (long known = promised.get(); known < version; known = promised.get()) {
            promised.compareAndSet(known, version);
        }
        now();
    }

    /** For a thread that is not defining a class. */
    public void now() {
        if (anyNeeded()) {
            run(true);
        }
    }

    void afterDefinition(ClassLoader loader) {
        List<PendingClass> due = new ArrayList<>(0);
        for (PendingClass entry : pending.ofThisThread()) {
            inBackground();
            // A class that only a registration under way needs is left to that.
            if (entry.visit.inherits() || isPromised(entry)) {
                due.add(entry);
            }
        }
        // Linking a class could load the very one that this thread is still defining, so that definition ends first.
        if (due.isEmpty()
                || isUnder("java.lang.ClassLoader", "defineClass1")
                || isUnder("java.lang.ClassLoader", "defineClass2")) {
            return;
        }
        try {
            markLate(due, false);
            run(Thread.holdsLock(loader));
        } finally {
            markLate(due, true);
        }
    }

    /** Whether a registration that the transformer did not know of has returned. */
    private boolean isPromised(PendingClass entry) {
        return entry.visit.version() < promised.get();
    }

    private static void markLate(List<PendingClass> entries, boolean late) {
        for (PendingClass entry : entries) {
            entry.late = late;
        }
    }

    synchronized void inBackground() {
        calledAgain = true;
        if (!runsInBackground) {
            Daemons.create("hookweave-catch-up", background).start();
            runsInBackground = true;
        }
    }

    private boolean anyNeeded() {
        for (PendingClass entry : pending.all()) {
            if (entry.interest() != null) {
                return true;
            }
        }
        return false;
    }

    /** Inside a transformer the JVM would not call ours for a retransformation, so another thread must ask for it. */
    private void run(boolean onThisThread) {
        if (working.isHeldByCurrentThread()) {
            return;
        }
        if (onThisThread && !isUnder("sun.instrument.InstrumentationImpl", "transform") && working.tryLock()) {
            reachAllAndUnlock();
            return;
        }
        Thread thread = Daemons.create("hookweave-catch-up", new Worker());
        thread.start();
        for (int waited = 0, blocked = 0;
                thread.isAlive() && waited < PATIENCE_MILLIS && blocked < PATIENCE_WHEN_BLOCKED_MILLIS;
                waited++) {
            Daemons.await(thread, 1);
            Thread atWork = worker;
            blocked = atWork != null && atWork.getState() == Thread.State.BLOCKED ? blocked + 1 : 0;
        }
    }

    private static boolean isUnder(String type, String method) {
        for (StackTraceElement frame : new Throwable().getStackTrace()) {
            if (frame.getMethodName().equals(method) && frame.getClassName().equals(type)) {
                return true;
            }
        }
        return false;
    }

    private void reachAllAndUnlock() {
        try {
            worker = Thread.currentThread();
            List<PendingClass> entries = pending.all();
            Set<Class<?>> listed = new HashSet<>(Arrays.asList(Weaving.get().loadedClasses()));
            for (PendingClass entry : entries) {
                Class<?> type = entry.get();
                if (type != null && listed.contains(type)) {
                    reach(entry, type);
                    pending.remove(entry);
                }
            }
        } finally {
            worker = null;
            working.unlock();
        }
    }

    /** A full stack or heap is thrown on, so that the class stays pending. */
    private void reach(PendingClass entry, Class<?> type) {
        try {
            Interest interest = entry.interest();
            if (interest == null) {
                return;
            }
            Set<String> guards = ledger.entry(type).wanted();
            entry.reach(type, interest);
            if (entry.late
                    && isPromised(entry)
                    && !guards.containsAll(ledger.entry(type).wanted())) {
                Log.once("warning: " + type.getName() + " could not be woven as it loaded, as happens inside a"
                        + " class-file transformer or when the stack or heap is nearly full. Its calls until now may"
                        + " have fired no hook. Load it earlier.");
            }
        } catch (RuntimeException | LinkageError e) {
            Log.once("warning: hooks pass over " + type.getName() + ", because weaving it threw " + Log.describe(e));
        }
    }

    private final class Worker implements Runnable {
        @Override
        public void run() {
            try (OwnWork work = OwnWork.begin()) {
                working.lock();
                reachAllAndUnlock();
            } catch (VirtualMachineError fullHeap) {
                // The background thread tries again.
            }
        }
    }

    /** Lives while a class is pending, or while a hook reaches into the JDK, whose loader can wake no thread. */
    private final class Background implements Runnable {
        @Override
        public void run() {
            try (OwnWork work = OwnWork.begin()) {
                boolean again = true;
                while (again) {
                    again = pass();
                }
            }
        }

        private boolean pass() {
            try {
                Thread.sleep(PERIOD_MILLIS);
                if (pending.takeLookAtBootLoader()) {
                    pending.addFromBootLoader(Weaving.get().loadedClasses());
                }
                if (anyNeeded()) {
                    new Worker().run();
                    return true;
                }
                synchronized (CatchUp.this) {
                    runsInBackground = calledAgain || Interests.inJdk > 0;
                    calledAgain = false;
                    return runsInBackground;
                }
            } catch (InterruptedException | VirtualMachineError tryAgain) {
                return true;
            }
        }
    }
}
