package benchmarks;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/**
 * Runs tasks as a server runs requests: each on the next of eight pool threads, or on a new virtual thread. Every
 * instance hands its tasks to the same threads.
 */
public final class ServerThreads extends ThreadPoolExecutor {
    /** The system property that asks for virtual threads. */
    public static final String VIRTUAL = "benchmarks.virtual";

    public static final int POOL_SIZE = 8;

    private static final Executor THREADS = Boolean.getBoolean(VIRTUAL) ? ServerThreads::startVirtual : pool();

    /** JMH makes its executor with these arguments. This instance starts no thread of its own. */
    public ServerThreads(int threads, String name) {
        super(threads, threads, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>());
    }

    @Override
    public void execute(Runnable task) {
        THREADS.execute(task);
    }

    /** Runs the task on the next thread, and waits for it. */
    public static void onNext(Runnable task) {
        CompletableFuture.runAsync(task, THREADS).join();
    }

    /** Makes a call hot in turns so short that no thread does it alone. */
    public static void warm(Runnable call) {
        for (int turn = 0; turn < 1_000; turn++) {
            onNext(() -> {
                for (int i = 0; i < 20; i++) {
                    call.run();
                }
            });
        }
    }

    /** The thread that has waited longest for the queue takes the next task, so they all take turns. */
    private static Executor pool() {
        var pool = new ThreadPoolExecutor(POOL_SIZE, POOL_SIZE, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>());
        pool.setThreadFactory(worker -> {
            Thread thread = new Thread(worker);
            thread.setDaemon(true);
            return thread;
        });
        pool.prestartAllCoreThreads();
        return pool;
    }

    /** Uses reflection, as this module is compiled for Java 17. */
    private static void startVirtual(Runnable task) {
        try {
            Thread.class.getMethod("startVirtualThread", Runnable.class).invoke(null, task);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot start a virtual thread", e);
        }
    }
}
