package benchmarks.programs;

import benchmarks.subject.Adder;
import dev.hookweave.Hooks;
import dev.hookweave.Target;

/**
 * Adds many hooks to one method and closes them, again and again. The JIT is warm before the timing starts, as a cold
 * start would weigh more on a small number and so hide a cost that grows too fast.
 *
 * <p>Arguments: the number of hooks, and whether they are on the class rather than on one object.
 */
public final class ManyHooks {
    private static final long PHASE_NANOS = 500_000_000;

    private ManyHooks() {}

    public static void main(String[] args) {
        int count = Integer.parseInt(args[0]);
        Adder adder = new Adder();
        Target<Adder> target = Boolean.parseBoolean(args[1]) ? Hooks.onAll(Adder.class) : Hooks.on(adder);
        for (long start = System.nanoTime(); System.nanoTime() - start < 2 * PHASE_NANOS; ) {
            var unused = time(count, target, adder);
        }
        AddThenClose sum = new AddThenClose(0, 0);
        int runs = 0;
        for (; sum.addNanos() + sum.closeNanos() < PHASE_NANOS; runs++) {
            sum = sum.plus(time(count, target, adder));
        }
        sum.print(runs);
    }

    private static AddThenClose time(int count, Target<Adder> target, Adder adder) {
        return AddThenClose.time(
                count, index -> target.method("add").before(new Counting()), () -> adder.add(Adder.LEFT, Adder.RIGHT));
    }
}
