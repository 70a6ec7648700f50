package dev.hookweave.internal.backend.agent.loading;

import dev.hookweave.internal.backend.agent.bytecode.Ledger;
import dev.hookweave.internal.platform.Daemons;
import dev.hookweave.internal.platform.Log;
import dev.hookweave.internal.platform.OwnWork;
import dev.hookweave.internal.spi.Interest;
import dev.hookweave.internal.spi.Weaving;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * Weaves the {@link PendingClasses}, on one thread at a time. Weaving a class links it, which calls class loaders and can
 * wait for their locks. So a thread of the program never waits for another here without a limit.
 */
final class LateWeaver implements Runnable {
    static final String THREAD_NAME = "hookweave-catch-up";

    private static final int PATIENCE_MILLIS = 2_000;

    /** A worker that is blocked for so long probably needs a lock of the thread that waits for it. */
    private static final int PATIENCE_WHEN_BLOCKED_MILLIS = 100;

    private final PendingClasses pending;
    private final Ledger ledger;
    private final ReentrantLock working = new ReentrantLock();

    /** The thread that holds {@link #working}. */
    private volatile @Nullable Thread worker;

    LateWeaver(PendingClasses pending, Ledger ledger) {
        this.pending = pending;
        this.ledger = ledger;
    }

    /** Does the work on this thread if that is allowed and free, and else waits a while for another to do it. */
    void weave(boolean allowedOnThisThread) {
        if (working.isHeldByCurrentThread()) {
            return;
        }
        if (allowedOnThisThread && working.tryLock()) {
            weaveAndUnlock();
            return;
        }
        Thread thread = Daemons.create(THREAD_NAME, this);
        thread.start();
        int blocked = 0;
        for (int waited = 0;
                waited < PATIENCE_MILLIS && blocked < PATIENCE_WHEN_BLOCKED_MILLIS && thread.isAlive();
                waited++) {
            Daemons.await(thread, 1);
            Thread atWork = worker;
            blocked = atWork != null && atWork.getState() == Thread.State.BLOCKED ? blocked + 1 : 0;
        }
    }

    /** For a thread of Hookweave's own. */
    @Override
    public void run() {
        try (OwnWork work = OwnWork.begin()) {
            working.lock();
            weaveAndUnlock();
        } catch (VirtualMachineError fullHeap) {
            // The classes stay pending, and are tried again in the background.
        }
    }

    private void weaveAndUnlock() {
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

    private void reach(PendingClass entry, Class<?> type) {
        try {
            Interest interest = entry.interest();
            if (interest == null) {
                return;
            }
            Set<String> guards = ledger.entry(type).wanted();
            entry.reach(type, interest);
            if (entry.late
                    && pending.isOwed(entry)
                    && !guards.containsAll(ledger.entry(type).wanted())) {
                Log.once("warning: " + type.getName() + " could not be woven as it loaded, as happens inside a"
                        + " class-file transformer or when the stack or heap is nearly full. Its calls until now may"
                        + " have fired no hook. Load it earlier.");
            }
        } catch (VirtualMachineError fullStackOrHeap) {
            throw fullStackOrHeap;
        } catch (RuntimeException | Error e) {
            Log.once("warning: hooks pass over " + type.getName() + ", because weaving it threw " + Log.describe(e));
        }
    }
}
