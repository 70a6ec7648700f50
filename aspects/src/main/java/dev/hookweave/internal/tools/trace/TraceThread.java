package dev.hookweave.internal.tools.trace;

import dev.hookweave.internal.platform.Daemons;
import dev.hookweave.internal.platform.OwnWork;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Does for the traces what the program's threads must not. It runs while any trace does: starting a thread on demand
 * would call overridable methods of the program's.
 */
final class TraceThread implements Runnable {
    private static final Queue<Runnable> TASKS = new ConcurrentLinkedQueue<>();

    private static volatile @Nullable Thread current;
    private static int traces;

    private TraceThread() {}

    static synchronized void acquire() {
        if (traces == 0) {
            Thread thread = Daemons.create("hookweave-trace", new TraceThread());
            current = thread;
            thread.start();
        }
        traces++;
    }

    static synchronized void release() {
        if (--traces == 0) {
            Thread thread = current;
            current = null;
            LockSupport.unpark(thread);
        }
    }

    static void execute(Runnable task) {
        TASKS.add(task);
        LockSupport.unpark(current);
    }

    @Override
    public void run() {
        Tracer.ignoreThisThread();
        try (OwnWork work = OwnWork.begin()) {
            while (runNext() || current == Thread.currentThread()) {
                if (TASKS.isEmpty() && current == Thread.currentThread()) {
                    var unused = Thread.interrupted();
                    LockSupport.park();
                }
            }
        }
    }

    private static boolean runNext() {
        Runnable task = TASKS.poll();
        try {
            if (task != null) {
                task.run();
            }
        } catch (RuntimeException | Error onlyItsOwnResultIsLost) {
            // The program's handler of uncaught exceptions must not hear of it.
        }
        return task != null;
    }
}
