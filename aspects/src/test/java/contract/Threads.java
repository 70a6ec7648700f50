package contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.Invocation;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;

/** Runs test code on other threads. The time limits only turn a hang into a failure. */
final class Threads {
    private static final int PATIENCE_SECONDS = 120;

    private Threads() {}

    static <V> Future<V> start(Callable<V> work) {
        FutureTask<V> task = new FutureTask<>(work);
        Thread thread = new Thread(task);
        thread.setDaemon(true);
        thread.start();
        return task;
    }

    static <V> V finish(Future<V> task) throws Exception {
        return task.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    }

    static <V> V elsewhere(Callable<V> work) throws Exception {
        return finish(start(work));
    }

    /** Runs the work on several threads that start together. */
    static <V> List<V> race(int threads, Callable<V> work) throws Exception {
        CyclicBarrier gate = new CyclicBarrier(threads);
        List<Future<V>> tasks = new ArrayList<>();
        for (int i = 0; i < threads; i++) {
            tasks.add(start(() -> {
                gate.await();
                return work.call();
            }));
        }
        List<V> results = new ArrayList<>();
        for (Future<V> task : tasks) {
            results.add(finish(task));
        }
        return results;
    }

    static void await(CountDownLatch latch) throws InterruptedException {
        assertThat(latch.await(PATIENCE_SECONDS, TimeUnit.SECONDS)).isTrue();
    }

    /** Proceeds from code that may only throw exceptions. */
    static Object proceed(Invocation<?> call) throws Exception {
        try {
            return call.proceed();
        } catch (Throwable failure) {
            throw new ExecutionException(failure);
        }
    }
}
