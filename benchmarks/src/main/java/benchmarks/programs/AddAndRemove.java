package benchmarks.programs;

import benchmarks.Tally;
import benchmarks.subject.Adder;
import dev.hookweave.Hooks;
import dev.hookweave.Selection;

/** Adds and removes one object's hook while a second thread calls that very object. Prints the time for a pair. */
public final class AddAndRemove {
    private static final long PHASE_NANOS = 1_500_000_000;
    private static final int BATCH = 1_000;

    private static volatile boolean calling = true;

    private AddAndRemove() {}

    public static void main(String[] args) throws InterruptedException {
        Adder adder = new Adder();
        Selection<Adder> add = Hooks.on(adder).method("add");
        Thread caller = new Thread(() -> {
            while (calling) {
                adder.add(Adder.LEFT, Adder.RIGHT);
            }
        });
        caller.setDaemon(true);
        caller.start();
        var unused = nanosForAPair(add);
        System.out.println("pair=" + nanosForAPair(add));
        calling = false;
        caller.join();
        if (Tally.total() == 0) {
            throw new IllegalStateException("The calling thread never met the hook");
        }
    }

    private static double nanosForAPair(Selection<Adder> add) {
        Counting callback = new Counting();
        long pairs = 0;
        long start = System.nanoTime();
        for (; System.nanoTime() - start < PHASE_NANOS; pairs += BATCH) {
            batch(add, callback);
        }
        return (double) (System.nanoTime() - start) / (double) pairs;
    }

    private static void batch(Selection<Adder> add, Counting callback) {
        for (int i = 0; i < BATCH; i++) {
            add.before(callback).close();
        }
    }
}
