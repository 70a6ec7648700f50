package benchmarks.jmh;

import benchmarks.Tally;
import benchmarks.subject.Adder;
import com.google.inject.Provider;
import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** 10,000 objects called in turn. Under Hookweave each has its own callback; Guice can only give them all one. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class ManyObjects extends TakesTurns {
    public enum Variant {
        HOOKED,
        GUICE
    }

    @Param
    public Variant variant;

    private final Adder[] adders = new Adder[10_000];
    private int next;
    private int left;
    private int right;

    @Setup
    public void intercept() {
        left = Adder.LEFT;
        right = Adder.RIGHT;
        Provider<Adder> source = variant == Variant.GUICE ? Peers.guice() : () -> Hooked.objectBefore(new Adder());
        Arrays.setAll(adders, index -> source.get());
    }

    @Benchmark
    public int call() {
        next = next + 1 == adders.length ? 0 : next + 1;
        return adders[next].add(left, right);
    }

    @TearDown
    public void check() {
        for (int i = 0; i < adders.length; i++) {
            Tally.expect(left, this::call);
        }
    }
}
