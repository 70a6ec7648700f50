package dev.hookweave.internal.backend.agent.loading;

import dev.hookweave.internal.backend.agent.bytecode.Ledger;
import dev.hookweave.internal.platform.Daemons;
import dev.hookweave.internal.platform.JdkNames;
import dev.hookweave.internal.platform.OwnWork;
import dev.hookweave.internal.spi.Interests;
import dev.hookweave.internal.spi.Weaving;
import java.util.ArrayList;
import java.util.List;

/**
 * Has the {@link PendingClasses} woven at the first moment that is safe: as a registration or a definition ends, as a
 * constructor first runs, or else in the background.
 *
 * <p>A registration raises the {@link Interests#version} and then lists the loaded classes. A definition gets its class
 * listed and then reads the version. So when the two race, at least one finds the other.
 */
public final class CatchUp implements Runnable {
    private static final int PERIOD_MILLIS = 100;

    private final PendingClasses pending;
    private final LateWeaver weaver;

    // Guarded by this.
    private boolean runsInBackground;
    private boolean calledAgain;

    public CatchUp(PendingClasses pending, Ledger ledger) {
        this.pending = pending;
        this.weaver = new LateWeaver(pending, ledger);
    }

    /** Runs a registration's search of the loaded classes, and then reaches those that were defined meanwhile. */
    public void around(long version, Runnable search) {
        if (Interests.inJdk > 0) {
            pending.addFromBootLoader(Weaving.get().loadedClasses());
            inBackground();
        }
        search.run();
        pending.promise(version);
        now();
    }

    /** For a thread that is not defining a class. */
    public void now() {
        if (pending.anyNeeded()) {
            weaver.weave(!isInAnAgent());
        }
    }

    void afterDefinition(ClassLoader loader) {
        List<PendingClass> due = new ArrayList<>(0);
        for (PendingClass entry : pending.ofThisThread()) {
            inBackground();
            // A class that only a registration under way needs is left to that.
            if (entry.visit.inherits() || pending.isOwed(entry)) {
                due.add(entry);
            }
        }
        // Linking a class could load the very one that this thread is still defining, so that definition ends first.
        if (due.isEmpty() || isInADefinition()) {
            return;
        }
        try {
            PendingClass.markLate(due, false);
            // This thread holds locks of class loaders, so it does the work only if no other could.
            weaver.weave(Thread.holdsLock(loader) && !isInAnAgent());
        } finally {
            PendingClass.markLate(due, true);
        }
    }

    synchronized void inBackground() {
        calledAgain = true;
        if (!runsInBackground) {
            Daemons.create(LateWeaver.THREAD_NAME, this).start();
            runsInBackground = true;
        }
    }

    /** The thread lives while a class is pending, or while a hook reaches into the JDK, whose loader can wake nobody. */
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
            if (pending.anyNeeded()) {
                weaver.run();
                return true;
            }
            synchronized (this) {
                runsInBackground = calledAgain || Interests.inJdk > 0;
                calledAgain = false;
                return runsInBackground;
            }
        } catch (InterruptedException | VirtualMachineError tryAgain) {
            return true;
        }
    }

    /**
     * Inside a transformer the JVM would not call ours for a retransformation, and inside a retransformation it may have
     * locked the class. So another thread must do the work.
     */
    private static boolean isInAnAgent() {
        for (StackTraceElement frame : new Throwable().getStackTrace()) {
            if (JdkNames.callsTransformers(frame)
                    || (frame.isNativeMethod() && "java.instrument".equals(frame.getModuleName()))) {
                return true;
            }
        }
        return false;
    }

    /** Only these two native methods are followed by {@link #afterDefinition}. */
    static boolean isInADefinition() {
        for (StackTraceElement frame : new Throwable().getStackTrace()) {
            if (frame.getMethodName().equals("defineClass1")
                    || frame.getMethodName().equals("defineClass2")) {
                return true;
            }
        }
        return false;
    }
}
