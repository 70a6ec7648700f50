package benchmarks.harness;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.results.IterationResult;

/** The measured iterations of one trial. Those of two trials with the same index ran in the same round of turns. */
public final class Samples {
    private final List<IterationResult> iterations;

    Samples(Collection<IterationResult> iterations) {
        this.iterations = List.copyOf(iterations);
    }

    /** The time of one operation. */
    public Figure nanos() {
        return Figure.median(IntStream.range(0, iterations.size()).mapToDouble(this::nanosAt));
    }

    /** What one operation allocates. */
    public double bytes() {
        return Figure.median(iterations.stream().mapToDouble(Samples::bytesOf)).value();
    }

    /** JMH's own allocation, spread over the calls, stays below this. */
    public boolean allocatesNothing() {
        return bytes() < 0.05;
    }

    public Figure over(Samples peer) {
        return roundByRound(peer, (own, other) -> own / other);
    }

    public Figure minus(Samples peer) {
        return roundByRound(peer, (own, other) -> own - other);
    }

    Samples followedBy(Samples more) {
        return new Samples(
                Stream.concat(iterations.stream(), more.iterations.stream()).toList());
    }

    private Figure roundByRound(Samples peer, DoubleBinaryOperator operator) {
        return Figure.median(IntStream.range(0, iterations.size())
                .mapToDouble(round -> operator.applyAsDouble(nanosAt(round), peer.nanosAt(round))));
    }

    private double nanosAt(int round) {
        return iterations.get(round).getPrimaryResult().getScore();
    }

    private static double bytesOf(IterationResult iteration) {
        var allocation = iteration.getSecondaryResults().get("gc.alloc.rate.norm");
        return Objects.requireNonNull(allocation, "The GC profiler gave no allocation")
                .getScore();
    }
}
