package benchmarks.programs;

import benchmarks.Tally;
import benchmarks.subject.Adder;
import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import java.lang.ref.Reference;

/**
 * Hooks as many objects as the argument says, each with its own callback, and prints the time and the live heap for
 * one hook. The objects and the callbacks exist beforehand, so neither is counted; the handles are dropped.
 */
public final class HookMany {
    private static final int WARM_UP = 100_000;

    private HookMany() {}

    public static void main(String[] args) throws InterruptedException {
        int count = Integer.parseInt(args[0]);
        Adder[] adders = new Adder[count];
        Counting[] callbacks = new Counting[count];
        for (int i = 0; i < count; i++) {
            adders[i] = new Adder();
            callbacks[i] = new Counting();
        }
        for (int i = 0; i < WARM_UP; i++) {
            hook(new Adder(), new Counting()).close();
        }

        long heapBefore = Heap.liveBytes();
        long start = System.nanoTime();
        for (int i = 0; i < count; i++) {
            hook(adders[i], callbacks[i]);
        }
        long nanos = System.nanoTime() - start;
        long bytes;
        try {
            bytes = Heap.liveBytes() - heapBefore;
        } finally {
            Reference.reachabilityFence(callbacks);
        }

        Tally.expect((long) count * Adder.LEFT, () -> {
            for (Adder adder : adders) {
                adder.add(Adder.LEFT, Adder.RIGHT);
            }
        });
        System.out.println("nanos=" + (double) nanos / count);
        System.out.println("bytes=" + (double) bytes / count);
    }

    private static Hook hook(Adder adder, Counting callback) {
        return Hooks.on(adder).method("add").before(callback);
    }
}
