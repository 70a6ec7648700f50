package benchmarks.jmh;

import benchmarks.ServerThreads;
import benchmarks.Tally;
import benchmarks.subject.Adder;
import benchmarks.textbook.AroundAspect;
import benchmarks.textbook.BeforeAspect;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.BenchmarkParams;

/** One call of the trivial method. The receiver and the arguments come from fields, so that nothing folds. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class OneCall extends TakesTurns {
    /** What stands between the caller and the method. */
    public enum Variant {
        PLAIN,
        GUICE,
        GUICE_CHANGING,
        SPRING,
        SPRING_ASPECT,
        BYTE_BUDDY,
        BYTEMAN,
        WOVEN,
        IDLE,
        BEFORE,
        AFTER,
        AROUND,
        AROUND_CHANGING,
        TYPED,
        TEN_CALLBACKS,
        TIMES,
        OUTERMOST,
        NON_REENTRANT,
        INSIDE,
        CALLED_FROM,
        BYSTANDER,
        AROUND_ASPECT,
        AROUND_ASPECT_ON_OBJECT,
        BEFORE_ASPECT,
        BEFORE_ASPECT_ON_OBJECT
    }

    /** With such an argument, boxing shows as bytes. */
    private static final int OUTSIDE_THE_CACHE = 1_000;

    @Param
    public Variant variant;

    private final Adder neighbour = new Adder();
    private Adder adder;
    private int left;
    private int right;

    @Setup
    public void intercept(BenchmarkParams parameters) throws Exception {
        left = changesTheResult() ? OUTSIDE_THE_CACHE : Adder.LEFT;
        right = Adder.RIGHT;
        adder = switch (variant) {
            case PLAIN, WOVEN, IDLE -> new Adder();
            case GUICE -> Peers.guice(Peers.counting()).get();
            case GUICE_CHANGING -> Peers.guice(Peers.changing()).get();
            case SPRING -> Peers.spring();
            case SPRING_ASPECT -> Peers.springAspect();
            case BYTE_BUDDY -> Peers.byteBuddy();
            case BYTEMAN -> Peers.byteman();
            case BEFORE -> Hooked.before(add -> add);
            case AFTER -> Hooked.after();
            case AROUND -> Hooked.around();
            case AROUND_CHANGING -> Hooked.aroundChanging();
            case TYPED -> Hooked.typed();
            case TEN_CALLBACKS -> Hooked.tenCallbacks();
            case TIMES -> Hooked.before(add -> add.times(Integer.MAX_VALUE));
            case OUTERMOST -> Hooked.before(add -> add.outermost());
            case NON_REENTRANT -> Hooked.before(add -> add.nonReentrant());
            case INSIDE -> Hooked.insideDelegate();
            case CALLED_FROM -> Hooked.calledFromDelegate();
            case BYSTANDER -> Hooked.beside(neighbour);
            case AROUND_ASPECT -> Hooked.aspect(new AroundAspect());
            case AROUND_ASPECT_ON_OBJECT -> Hooked.aspectOnObject(new AroundAspect());
            case BEFORE_ASPECT -> Hooked.aspect(new BeforeAspect());
            case BEFORE_ASPECT_ON_OBJECT -> Hooked.aspectOnObject(new BeforeAspect());
        };
        boolean delegates = parameters.getBenchmark().endsWith("ThroughDelegate");
        ServerThreads.warm(delegates ? this::callThroughDelegate : this::call);
    }

    @Benchmark
    public int call() {
        return adder.add(left, right);
    }

    /** Enters the outer method anew for each call, so that {@code inside} pays for both of its ends. */
    @Benchmark
    public int callThroughDelegate() {
        return adder.delegate(left, right);
    }

    @TearDown
    public void check() {
        int counted = switch (variant) {
            case PLAIN, IDLE, INSIDE, CALLED_FROM, BYSTANDER -> 0;
            case TEN_CALLBACKS -> 10;
            default -> 1;
        };
        Tally.expect(counted, () -> Tally.expectResult(left + right + (changesTheResult() ? left : 0), call()));
        switch (variant) {
            case IDLE -> {
                Hooked.objectBefore(adder);
                Tally.expect(1, this::call);
            }
            case BYSTANDER -> Tally.expect(1, () -> neighbour.add(left, right));
            case INSIDE, CALLED_FROM -> Tally.expect(1, this::callThroughDelegate);
            default -> {}
        }
    }

    private boolean changesTheResult() {
        return variant == Variant.AROUND_CHANGING || variant == Variant.GUICE_CHANGING;
    }
}
