package benchmarks.jmh;

import benchmarks.Tally;
import benchmarks.subject.Adder;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** One call of the trivial method. The receiver and the arguments come from fields, so that nothing folds. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class OneCall extends TakesTurns {
    /** What stands between the caller and the method, and how many callbacks a call runs. */
    public enum Variant {
        PLAIN(0),
        LISTENERS(1),
        GUICE(1),
        SPRING(1),
        BYTE_BUDDY(1),
        MOCKITO(1),
        TEXTBOOK(1),
        IDLE(0),
        REMOVED(0),
        CLASS_BEFORE(1),
        CLASS_AROUND(1),
        CLASS_TYPED(1),
        OBJECT_BEFORE(1),
        BYSTANDER(0),
        TEN_CALLBACKS(10);

        private final int callbacks;

        Variant(int callbacks) {
            this.callbacks = callbacks;
        }
    }

    @Param
    public Variant variant;

    private final Adder neighbour = new Adder();
    private Adder adder;
    private int left;
    private int right;

    @Setup
    public void intercept() throws InterruptedException {
        left = Adder.LEFT;
        right = Adder.RIGHT;
        adder = switch (variant) {
            case PLAIN, TEXTBOOK, IDLE -> new Adder();
            case LISTENERS -> Peers.listeners();
            case GUICE -> Peers.guice().get();
            case SPRING -> Peers.spring();
            case BYTE_BUDDY -> Peers.byteBuddy();
            case MOCKITO -> Peers.mockito();
            case REMOVED -> Hooked.untilASecondAgo();
            case CLASS_BEFORE -> Hooked.classBefore();
            case CLASS_AROUND -> Hooked.classAround();
            case CLASS_TYPED -> Hooked.classTyped();
            case OBJECT_BEFORE -> Hooked.objectBefore(new Adder());
            case BYSTANDER -> Hooked.beside(neighbour);
            case TEN_CALLBACKS -> Hooked.tenCallbacks();
        };
    }

    @Benchmark
    public int call() {
        return adder.add(left, right);
    }

    @TearDown
    public void check() {
        Tally.expect((long) variant.callbacks * left, this::call);
        if (call() != left + right) {
            throw new IllegalStateException("The method's result was lost");
        }
        if (variant == Variant.IDLE) {
            Hooked.objectBefore(adder);
            Tally.expect(left, this::call);
        }
        if (variant == Variant.BYSTANDER) {
            Tally.expect(left, () -> neighbour.add(left, right));
        }
    }
}
