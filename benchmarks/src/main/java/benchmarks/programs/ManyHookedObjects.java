package benchmarks.programs;

import benchmarks.Tally;
import benchmarks.subject.Adder;
import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import java.lang.ref.Reference;

/**
 * Hooks a million objects, each with its own callback, and prints the time and the live heap for one hook. The objects
 * and the callbacks exist beforehand, so neither is counted; the handles are dropped. Before and after that it times a
 * hook on their class: adding it, one call, and closing it.
 */
public final class ManyHookedObjects {
    private static final int OBJECTS = 1_000_000;
    private static final long PHASE_NANOS = 500_000_000;

    private ManyHookedObjects() {}

    public static void main(String[] args) throws InterruptedException {
        Adder[] adders = new Adder[OBJECTS];
        Counting[] callbacks = new Counting[OBJECTS];
        for (int i = 0; i < OBJECTS; i++) {
            adders[i] = new Adder();
            callbacks[i] = new Counting();
        }
        System.out.println("besideNone=" + warmClassHookNanos());

        long heapBefore = Heap.liveBytes();
        long start = System.nanoTime();
        for (int i = 0; i < OBJECTS; i++) {
            Hooks.on(adders[i]).method("add").before(callbacks[i]);
        }
        System.out.println("nanos=" + (double) (System.nanoTime() - start) / OBJECTS);
        try {
            System.out.println("bytes=" + (double) (Heap.liveBytes() - heapBefore) / OBJECTS);
        } finally {
            Reference.reachabilityFence(callbacks);
        }

        callAll(adders);
        System.out.println("besideMillion=" + warmClassHookNanos());
        callAll(adders);
    }

    private static void callAll(Adder[] adders) {
        Tally.expect((long) adders.length * Adder.LEFT, () -> {
            for (Adder adder : adders) {
                adder.add(Adder.LEFT, Adder.RIGHT);
            }
        });
    }

    private static double warmClassHookNanos() {
        classHookNanos(3 * PHASE_NANOS);
        return classHookNanos(PHASE_NANOS);
    }

    private static double classHookNanos(long duration) {
        Adder adder = new Adder();
        Runnable call = () -> adder.add(Adder.LEFT, Adder.RIGHT);
        long start = System.nanoTime();
        int cycles = 0;
        for (; System.nanoTime() - start < duration; cycles++) {
            Hook hook = Hooks.onAll(Adder.class).method("add").before(new Counting());
            Tally.expect(Adder.LEFT, call);
            hook.close();
        }
        return (double) (System.nanoTime() - start) / cycles;
    }
}
