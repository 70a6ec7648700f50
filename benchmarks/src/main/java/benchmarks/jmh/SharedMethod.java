package benchmarks.jmh;

import benchmarks.subject.Adder;
import benchmarks.subject.Till;
import benchmarks.subject.Till.Drawer;
import dev.hookweave.Hooks;
import dev.hookweave.Target;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.ObjIntConsumer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.BenchmarkParams;

/** Threads call one method of one object. Each has its own counter, so any shared write is the library's. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init")
public class SharedMethod {
    public enum Variant {
        LISTENERS,
        CLASS_BEFORE,
        OBJECT_BEFORE
    }

    /** JMH pads a state, which keeps the threads' counters on different cache lines. */
    @State(Scope.Thread)
    public static class OwnDrawer extends Drawer {
        int amount = Adder.LEFT;

        @Setup(Level.Iteration)
        public void awaitTurn(BenchmarkParams params) throws IOException {
            TakesTurns.awaitTurnOf(params.getThreads());
        }

        @TearDown
        public void check() {
            if (total == 0) {
                throw new IllegalStateException("The callback never ran on " + Thread.currentThread());
            }
        }
    }

    @Param
    public Variant variant;

    private final Till till = new Till();
    private final List<ObjIntConsumer<Drawer>> listeners = new CopyOnWriteArrayList<>();

    @Setup
    public void intercept() {
        if (variant == Variant.LISTENERS) {
            listeners.add((drawer, amount) -> drawer.total += amount);
        } else {
            Target<Till> target = variant == Variant.CLASS_BEFORE ? Hooks.onAll(Till.class) : Hooks.on(till);
            target.method("ring").before(call -> call.arg(0, Drawer.class).total += call.arg(1, Integer.class));
        }
    }

    @Benchmark
    public int call(OwnDrawer drawer) {
        return till.ring(drawer, drawer.amount);
    }

    @Benchmark
    public int notifyAndCall(OwnDrawer drawer) {
        for (ObjIntConsumer<Drawer> listener : listeners) {
            listener.accept(drawer, drawer.amount);
        }
        return till.ring(drawer, drawer.amount);
    }
}
