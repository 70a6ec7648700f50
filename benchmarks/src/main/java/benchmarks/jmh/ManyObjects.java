package benchmarks.jmh;

import benchmarks.ServerThreads;
import benchmarks.Tally;
import benchmarks.subject.Adder;
import dev.hookweave.Hooks;
import dev.hookweave.Selection;
import java.util.Arrays;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Calls each of many intercepted objects in turn. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class ManyObjects extends TakesTurns {
    public enum Variant {
        BEFORE,
        AROUND,
        GUICE
    }

    @Param
    public Variant variant;

    @Param("100")
    public int count;

    /** Whether each object has a callback of its own. Guice can only give them all the same one. */
    @Param("false")
    public boolean capturing;

    private Adder[] adders;
    private int next;
    private int left;
    private int right;

    @Setup
    public void intercept() {
        left = Adder.LEFT;
        right = Adder.RIGHT;
        Supplier<Adder> source = variant == Variant.GUICE ? Peers.guice(Peers.counting()) : () -> hooked(1);
        adders = new Adder[count];
        Arrays.setAll(adders, index -> source.get());
        ServerThreads.warm(this::call);
    }

    @Benchmark
    public int call() {
        next = next + 1 == adders.length ? 0 : next + 1;
        return adders[next].add(left, right);
    }

    @TearDown
    public void check() {
        for (int i = 0; i < count; i++) {
            Tally.expect(1, () -> Tally.expectResult(left + right, call()));
        }
    }

    /** A lambda that captures nothing is one object, however often its expression is evaluated. */
    private Adder hooked(int amount) {
        Adder adder = new Adder();
        Selection<Adder> add = Hooks.on(adder).method("add");
        if (variant == Variant.BEFORE) {
            add.before(capturing ? call -> Tally.add(amount) : call -> Tally.add(1));
        } else if (capturing) {
            add.around(call -> {
                Tally.add(amount);
                return call.proceed();
            });
        } else {
            add.around(call -> {
                Tally.add(1);
                return call.proceed();
            });
        }
        return adder;
    }
}
