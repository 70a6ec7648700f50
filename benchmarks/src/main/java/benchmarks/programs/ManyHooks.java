package benchmarks.programs;

import benchmarks.subject.Adder;
import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import dev.hookweave.Target;
import java.util.function.IntFunction;

/**
 * Adds many hooks to one method and closes them, again and again. One batch of 10,000 takes turns with ten
 * batches of 1,000, so that the machine's drift falls on both alike. The JIT is warm before the timing starts, as a
 * cold start would weigh more on a small number and so hide a cost that grows too fast.
 *
 * <p>The argument is their {@link Kind}.
 */
public final class ManyHooks {
    /** Where the hooks are, and what tells them apart. */
    public enum Kind {
        ON_OBJECT,
        ON_CLASS,
        SHARING_A_CALLBACK
    }

    private static final int FEW = 1_000;
    private static final long WARM_UP_NANOS = 1_500_000_000;
    private static final long MEASURED_NANOS = 2_000_000_000;

    private ManyHooks() {}

    public static void main(String[] args) {
        Adder adder = new Adder();
        Kind kind = Kind.valueOf(args[0]);
        Target<Adder> target = kind == Kind.ON_CLASS ? Hooks.onAll(Adder.class) : Hooks.on(adder);
        Counting shared = new Counting();
        IntFunction<Hook> adding = kind == Kind.SHARING_A_CALLBACK
                ? index -> target.method("add").when(call -> index >= 0).before(shared)
                : index -> target.method("add").before(new Counting());
        for (long start = System.nanoTime(); System.nanoTime() - start < WARM_UP_NANOS; ) {
            var unused = time(FEW, adding, adder);
        }
        AddThenClose many = new AddThenClose(0, 0);
        AddThenClose few = new AddThenClose(0, 0);
        int turns = 0;
        for (long start = System.nanoTime(); System.nanoTime() - start < MEASURED_NANOS; turns++) {
            many = many.plus(time(10 * FEW, adding, adder));
            for (int i = 0; i < 10; i++) {
                few = few.plus(time(FEW, adding, adder));
            }
        }
        many.print("many", turns);
        few.print("few", 10 * turns);
    }

    private static AddThenClose time(int count, IntFunction<Hook> adding, Adder adder) {
        return AddThenClose.time(count, adding, () -> adder.add(Adder.LEFT, Adder.RIGHT));
    }
}
