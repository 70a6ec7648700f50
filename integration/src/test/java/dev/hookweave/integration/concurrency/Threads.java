package dev.hookweave.integration.concurrency;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Runs tasks on threads that start together, and turns a deadlock into a thread dump and a failed exit. */
final class Threads {
    /** The JVM cannot detect a cycle through class loading or initialisation, which only shows as a hang. */
    private static final int HUNG_AFTER_SECONDS = 600;

    private Threads() {}

    static void together(List<Callable<?>> tasks) throws Exception {
        CyclicBarrier start = new CyclicBarrier(tasks.size());
        List<FutureTask<?>> running = new ArrayList<>();
        for (Callable<?> task : tasks) {
            FutureTask<?> future = new FutureTask<>(() -> {
                start.await();
                return task.call();
            });
            Thread thread = new Thread(future);
            thread.setDaemon(true);
            thread.start();
            running.add(future);
        }
        for (FutureTask<?> future : running) {
            await(future);
        }
    }

    private static void await(FutureTask<?> future) throws Exception {
        for (int second = 0; ; second++) {
            try {
                future.get(1, TimeUnit.SECONDS);
                return;
            } catch (TimeoutException running) {
                if (second == HUNG_AFTER_SECONDS
                        || ManagementFactory.getThreadMXBean().findDeadlockedThreads() != null) {
                    dump();
                    Runtime.getRuntime().halt(1);
                }
            }
        }
    }

    private static void dump() {
        for (ThreadInfo thread : ManagementFactory.getThreadMXBean().dumpAllThreads(true, true)) {
            System.err.printf(
                    "%s waits for %s of %s%n", thread.getThreadName(), thread.getLockName(), thread.getLockOwnerName());
            List.of(thread.getStackTrace()).forEach(frame -> System.err.println("\tat " + frame));
        }
    }
}
