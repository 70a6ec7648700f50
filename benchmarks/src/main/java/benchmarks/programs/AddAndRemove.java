package benchmarks.programs;

import benchmarks.Tally;
import benchmarks.subject.Adder;
import com.sun.management.ThreadMXBean;
import dev.hookweave.Hooks;
import dev.hookweave.Selection;
import java.lang.management.ManagementFactory;

/**
 * Adds and removes one object's hook while a second thread calls that very object. The argument is the length in
 * milliseconds of the warm-up, and then of the measurement, which two marks set off in the JIT's log.
 */
public final class AddAndRemove {
    public static final String BEGIN = "<measuring>";
    public static final String END = "</measuring>";
    private static final int BATCH = 1_000;

    private static volatile boolean calling = true;

    private AddAndRemove() {}

    public static void main(String[] args) throws InterruptedException {
        long nanos = Long.parseLong(args[0]) * 1_000_000;
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        Adder adder = new Adder();
        Selection<Adder> add = Hooks.on(adder).method("add");
        Thread caller = new Thread(() -> {
            while (calling) {
                adder.add(Adder.LEFT, Adder.RIGHT);
            }
        });
        caller.setDaemon(true);
        caller.start();
        churn(add, nanos);

        System.out.println(BEGIN);
        long bytesBefore = threads.getCurrentThreadAllocatedBytes();
        long start = System.nanoTime();
        long pairs = churn(add, nanos);
        long elapsed = System.nanoTime() - start;
        long bytes = threads.getCurrentThreadAllocatedBytes() - bytesBefore;
        System.out.println(END);

        calling = false;
        caller.join();
        if (Tally.total() == 0) {
            throw new IllegalStateException("The calling thread never met the hook");
        }
        System.out.println(" nanos=" + (double) elapsed / pairs + " bytes=" + (double) bytes / pairs + " ");
    }

    private static long churn(Selection<Adder> add, long nanos) {
        Counting callback = new Counting();
        long pairs = 0;
        for (long start = System.nanoTime(); System.nanoTime() - start < nanos; pairs += BATCH) {
            batch(add, callback);
        }
        return pairs;
    }

    private static void batch(Selection<Adder> add, Counting callback) {
        for (int i = 0; i < BATCH; i++) {
            add.before(callback).close();
        }
    }
}
