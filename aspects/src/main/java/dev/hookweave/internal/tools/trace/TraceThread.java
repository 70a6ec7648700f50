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
    static final class Task {
        static final Task ENDED = new Task(() -> {});

        static {
            ENDED.ended = true;
        }

        private final Runnable work;
        private volatile boolean ended;

        Task(Runnable work) {
            this.work = work;
        }
    }

    private static final long POLL_NANOS = 500_000;
    private static final Queue<Task> TASKS = new ConcurrentLinkedQueue<>();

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

    static Task execute(Runnable work) {
        return execute(new Task(work));
    }

    static Task execute(Task task) {
        TASKS.add(task);
        LockSupport.unpark(current);
        return task;
    }

    /** Returns whether the task has ended in time. Waiting on a monitor would clear the thread's interrupt. */
    static boolean await(Task task, long nanos) {
        if (!task.ended && nanos > 0) {
            long start = System.nanoTime();
            while (!task.ended && current != null && System.nanoTime() - start < nanos) {
                LockSupport.parkNanos(POLL_NANOS);
            }
            // Parking may have used up a permit that was meant for the program, to which a spare one is harmless.
            LockSupport.unpark(Thread.currentThread());
        }
        return task.ended;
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
        Task task = TASKS.poll();
        if (task == null) {
            return false;
        }
        try {
            task.work.run();
        } catch (RuntimeException | Error onlyItsOwnResultIsLost) {
            // The program's handler of uncaught exceptions must not hear of it.
        }
        task.ended = true;
        return true;
    }
}
