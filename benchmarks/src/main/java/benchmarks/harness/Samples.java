package benchmarks.harness;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.results.IterationResult;

/**
 * The measured iterations of one trial, fork by fork. Those of two trials with the same indexes ran in the same round of
 * turns. With several forks a figure is the median of theirs, and its error shows how they differ.
 */
public final class Samples {
    private final List<List<IterationResult>> forks;

    private Samples(List<List<IterationResult>> forks) {
        this.forks = forks;
    }

    static Samples ofFork(Collection<IterationResult> iterations) {
        return new Samples(List.of(List.copyOf(iterations)));
    }

    /** The time of one operation. */
    public Figure nanos() {
        return median(Samples::nanosOf);
    }

    /** What one operation allocates. */
    public double bytes() {
        return median(Samples::bytesOf).value();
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
        return new Samples(Stream.concat(forks.stream(), more.forks.stream()).toList());
    }

    private Figure median(ToDoubleFunction<IterationResult> value) {
        return ofAll(forks.stream()
                .map(fork -> Figure.median(fork.stream().mapToDouble(value)))
                .toList());
    }

    private Figure roundByRound(Samples peer, DoubleBinaryOperator operator) {
        return ofAll(IntStream.range(0, forks.size())
                .mapToObj(fork -> roundByRound(forks.get(fork), peer.forks.get(fork), operator))
                .toList());
    }

    private static Figure roundByRound(
            List<IterationResult> own, List<IterationResult> peer, DoubleBinaryOperator operator) {
        return Figure.median(IntStream.range(0, own.size())
                .mapToDouble(round -> operator.applyAsDouble(nanosOf(own.get(round)), nanosOf(peer.get(round)))));
    }

    private static Figure ofAll(List<Figure> byFork) {
        return byFork.size() == 1
                ? byFork.get(0)
                : Figure.median(byFork.stream().mapToDouble(Figure::value));
    }

    private static double nanosOf(IterationResult iteration) {
        return iteration.getPrimaryResult().getScore();
    }

    private static double bytesOf(IterationResult iteration) {
        var allocation = iteration.getSecondaryResults().get("gc.alloc.rate.norm");
        return Objects.requireNonNull(allocation, "The GC profiler gave no allocation")
                .getScore();
    }
}
