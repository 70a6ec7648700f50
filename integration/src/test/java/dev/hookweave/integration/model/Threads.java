package dev.hookweave.integration.model;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.FutureTask;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.locks.LockSupport;

/** The threads that take turns at the actions of a program. Only one acts at a time, so a program has one trace. */
final class Threads {
    private final String name;
    private final List<Executor> workers;
    private final ThreadFactory factory;
    private int turn;

    private Threads(String name, ThreadFactory factory, Executor... workers) {
        this.name = name;
        this.factory = factory;
        this.workers = List.of(workers);
    }

    static List<Threads> ofThisJdk() throws ReflectiveOperationException {
        ThreadFactory daemons = task -> {
            Thread thread = new Thread(task);
            thread.setDaemon(true);
            return thread;
        };
        List<Threads> all = new ArrayList<>();
        all.add(new Threads("MAIN", daemons, Runnable::run));
        all.add(pool("POOL", daemons));
        all.add(new Threads("COMMON_POOL", daemons, ForkJoinPool.commonPool()));
        if (Runtime.version().feature() >= 21) {
            Object builder = Thread.class.getMethod("ofVirtual").invoke(null);
            Object factory = Class.forName("java.lang.Thread$Builder")
                    .getMethod("factory")
                    .invoke(builder);
            all.add(pool("VIRTUAL", (ThreadFactory) factory));
        }
        return all;
    }

    private static Threads pool(String name, ThreadFactory factory) {
        return new Threads(
                name, factory, Executors.newSingleThreadExecutor(factory), Executors.newSingleThreadExecutor(factory));
    }

    /** Makes the turns of a program the same whatever ran before it. */
    void rewind() {
        turn = 0;
    }

    /** Runs the task, and returns its thread once that is idle, which is when the common pool erases thread locals. */
    Thread act(Runnable task) throws Exception {
        FutureTask<Thread> acting = new FutureTask<>(() -> {
            task.run();
            return Thread.currentThread();
        });
        workers.get(turn++ % workers.size()).execute(acting);
        Thread thread = acting.get();
        while (thread != Thread.currentThread() && thread.getState() == Thread.State.RUNNABLE) {
            LockSupport.parkNanos(20_000);
        }
        return thread;
    }

    /** Runs the task on a new thread. A virtual thread gives up its carrier while it waits for that. */
    Object elsewhere(Script.Proceeding<Throwable> task) throws Throwable {
        CompletableFuture<Script.Proceeding<Throwable>> outcome = new CompletableFuture<>();
        Thread thread = factory.newThread(() -> {
            try {
                Object result = task.proceed();
                outcome.complete(() -> result);
            } catch (Throwable thrown) {
                outcome.complete(() -> {
                    throw thrown;
                });
            }
        });
        thread.start();
        thread.join();
        return outcome.join().proceed();
    }

    @Override
    public String toString() {
        return name;
    }
}
