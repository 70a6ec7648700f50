package dev.hookweave.integration.concurrency;

import dev.hookweave.Hooks;
import dev.hookweave.Selection;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.management.ObjectName;

/** Uses all that a thread's state holds, on each kind of thread, and prints what it has counted. */
public final class EveryThread {
    private static final int HOT = 1_000;

    static final class Tree {
        int walk(int depth) {
            return depth == 0 ? leaf() : walk(depth - 1);
        }

        int leaf() {
            return 1;
        }

        int price(Callable<Integer> body) throws Exception {
            return body.call();
        }
    }

    private static final Tree TREE = new Tree();
    private static final AtomicInteger OUTERMOST = new AtomicInteger();
    private static final AtomicInteger INSIDE = new AtomicInteger();

    private EveryThread() {}

    public static void main(String[] args) throws Exception {
        Selection<Tree> walk = Hooks.onAll(Tree.class).method("walk");
        walk.outermost().before(call -> OUTERMOST.incrementAndGet());
        Hooks.onAll(Tree.class).method("leaf").inside(walk).before(call -> INSIDE.incrementAndGet());
        Hooks.onAll(Tree.class).method("leaf").around(call -> (Integer) call.proceed() + 1);

        for (int task = 0; task < 4; task++) {
            on(ForkJoinPool.commonPool(), () -> {
                IntStream.range(0, HOT).forEach(i -> TREE.leaf());
                return TREE.walk(2);
            });
            Thread.sleep(50);
        }
        report("common pool", 0);
        report(
                "parallel stream",
                IntStream.range(0, HOT).parallel().map(i -> TREE.walk(3)).sum());
        report("same getId", atOnce(3, task -> new Liar(task).start()));
        erasedUnderACall();
        tunedUnderACall();
        if (Runtime.version().feature() >= 21) {
            virtualThreads();
        }
        report("many threads", atOnce(1_200, task -> new Thread(null, task, "small", 256 * 1024).start()));
    }

    private static void erasedUnderACall() throws Exception {
        Field locals = Thread.class.getDeclaredField("threadLocals");
        locals.setAccessible(true);
        Selection<Tree> price = Hooks.onAll(Tree.class).method("price");
        AtomicInteger seen = new AtomicInteger();
        try (var hook = Hooks.onAll(Tree.class).method("leaf").inside(price).before(call -> seen.incrementAndGet())) {
            on(
                    task -> new Liar(task).start(),
                    () -> TREE.price(() -> {
                        locals.set(Thread.currentThread(), null);
                        return TREE.leaf();
                    }));
        }
        System.out.println("erased under a call: " + seen);
    }

    /** A worker whose thread locals the pool has erased is inside an interceptor while the method becomes hot. */
    private static void tunedUnderACall() throws Exception {
        Callable<Integer> slow = () -> 100;
        Hooks.onAll(Tree.class).method("price").around(call -> {
            if (call.arg(0) == slow) {
                on(task -> new Thread(task).start(), () -> {
                    for (int i = 0; i < HOT; i++) {
                        TREE.price(() -> 0);
                    }
                    return 0;
                });
            }
            return (Integer) call.proceed() + 1;
        });
        on(ForkJoinPool.commonPool(), () -> TREE.price(() -> 0));
        Thread.sleep(50);
        System.out.println("tuned under a call: " + on(ForkJoinPool.commonPool(), () -> TREE.price(slow)));
    }

    private static void virtualThreads() throws Exception {
        Executor virtual = (ExecutorService)
                Executors.class.getMethod("newVirtualThreadPerTaskExecutor").invoke(null);
        report("virtual threads", atOnce(10_000, virtual));
        System.gc();
        on(virtual, TREE::leaf);
        Object histogram = ManagementFactory.getPlatformMBeanServer()
                .invoke(
                        new ObjectName("com.sun.management:type=DiagnosticCommand"),
                        "gcClassHistogram",
                        new Object[] {new String[0]},
                        new String[] {String[].class.getName()});
        Matcher row =
                Pattern.compile("(\\d+) +\\d+ +dev[\\w.]+\\.ThreadState\\s").matcher(histogram.toString());
        System.out.println("states kept: " + (row.find() ? row.group(1) : histogram));
    }

    /** No thread ends before all have made a call. */
    private static int atOnce(int threads, Executor starter) throws Exception {
        CountDownLatch started = new CountDownLatch(threads);
        List<FutureTask<Integer>> tasks = new ArrayList<>();
        for (int i = 0; i < threads; i++) {
            tasks.add(new FutureTask<>(() -> {
                int first = TREE.walk(1);
                started.countDown();
                started.await();
                return first + TREE.walk(1);
            }));
            starter.execute(tasks.get(i));
        }
        int sum = 0;
        for (FutureTask<Integer> task : tasks) {
            sum += task.get();
        }
        return sum;
    }

    private static int on(Executor executor, Callable<Integer> work) throws Exception {
        FutureTask<Integer> task = new FutureTask<>(work);
        executor.execute(task);
        return task.get();
    }

    private static void report(String name, int sum) {
        System.out.println(name + ": " + List.of(OUTERMOST.getAndSet(0), INSIDE.getAndSet(0), sum));
    }

    private static final class Liar extends Thread {
        Liar(Runnable task) {
            super(task);
        }

        @Override
        @SuppressWarnings("deprecation")
        public long getId() {
            return 1;
        }
    }
}
