package benchmarks.jmh;

import benchmarks.Tally;
import benchmarks.subject.Adder;
import benchmarks.textbook.ArgumentAspect;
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
    /** What stands between the caller and the method. */
    public enum Variant {
        PLAIN,
        LISTENERS,
        GUICE,
        SPRING,
        SPRING_ASPECT,
        BYTE_BUDDY,
        BYTEMAN,
        MOCKITO,
        STOCK_ASPECT,
        STOCK_ASPECT_SWITCHED_OFF,
        IDLE,
        REMOVED,
        BEFORE,
        AFTER,
        AROUND,
        TYPED,
        TEN_CALLBACKS,
        TIMES,
        OUTERMOST,
        NON_REENTRANT,
        INSIDE,
        OBJECT_WITH_FIELD,
        OBJECT_WITHOUT_FIELD,
        BYSTANDER,
        ASPECT
    }

    @Param
    public Variant variant;

    private final Adder neighbour = new Adder();
    private Adder adder;
    private int left;
    private int right;

    @Setup
    public void intercept() throws Exception {
        left = Adder.LEFT;
        right = Adder.RIGHT;
        adder = switch (variant) {
            case PLAIN, STOCK_ASPECT, IDLE -> new Adder();
            case LISTENERS -> Peers.listeners();
            case GUICE -> Peers.guice().get();
            case SPRING -> Peers.spring();
            case SPRING_ASPECT -> Peers.springAspect();
            case BYTE_BUDDY -> Peers.byteBuddy();
            case BYTEMAN -> Peers.byteman();
            case MOCKITO -> Peers.mockito();
            case STOCK_ASPECT_SWITCHED_OFF -> Peers.stockAspectSwitchedOff();
            case REMOVED -> Hooked.untilASecondAgo();
            case BEFORE -> Hooked.before(add -> add);
            case AFTER -> Hooked.after();
            case AROUND -> Hooked.around();
            case TYPED -> Hooked.typed();
            case TEN_CALLBACKS -> Hooked.tenCallbacks();
            case TIMES -> Hooked.before(add -> add.times(Integer.MAX_VALUE));
            case OUTERMOST -> Hooked.before(add -> add.outermost());
            case NON_REENTRANT -> Hooked.before(add -> add.nonReentrant());
            case INSIDE -> Hooked.insideDelegate();
            case OBJECT_WITH_FIELD, OBJECT_WITHOUT_FIELD -> Hooked.objectBefore(new Adder());
            case BYSTANDER -> Hooked.beside(neighbour);
            case ASPECT -> Hooked.aspect();
        };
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
        Tally.expect(countedByOneCall(), this::call);
        if (call() != left + right) {
            throw new IllegalStateException("The method's result was lost");
        }
        switch (variant) {
            case IDLE -> {
                Hooked.objectBefore(adder);
                Tally.expect(left, this::call);
            }
            case STOCK_ASPECT_SWITCHED_OFF -> {
                ArgumentAspect.enabled = true;
                Tally.expect(left, this::call);
            }
            case BYSTANDER -> Tally.expect(left, () -> neighbour.add(left, right));
            case INSIDE -> Tally.expect(left, this::callThroughDelegate);
            case OBJECT_WITH_FIELD -> Hooked.expectField(adder, true);
            case OBJECT_WITHOUT_FIELD -> Hooked.expectField(adder, false);
            default -> {}
        }
    }

    private int countedByOneCall() {
        return switch (variant) {
            case PLAIN, STOCK_ASPECT_SWITCHED_OFF, IDLE, REMOVED, INSIDE, BYSTANDER -> 0;
            case AFTER -> left + right;
            case TEN_CALLBACKS -> 10 * left;
            default -> left;
        };
    }
}
