package benchmarks.rows;

import benchmarks.harness.Figure;
import benchmarks.harness.Launch;
import benchmarks.harness.Rounds;
import benchmarks.harness.Rounds.Round;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** One line of the Markdown table. A line without a target stands there for comparison. */
public final class Line {
    public static final String HEADER = """
            | Row | Work | Measured | Peer | Peer measured | Ratio | Target | Result |
            |---|---|--:|---|--:|--:|---|---|""";
    public static final Line FAILED = alone("", "").judged("", Verdict.FAILED);

    private final String cells;
    private final @Nullable Figure ratio;
    private final String target;
    private final Verdict verdict;

    private Line(String cells, @Nullable Figure ratio, String target, Verdict verdict) {
        this.cells = cells;
        this.ratio = ratio;
        this.target = target;
        this.verdict = verdict;
    }

    static Line alone(String work, String measured) {
        return new Line(String.join(" | ", work, measured, "", "", ""), null, "", Verdict.NO_TARGET);
    }

    static Line beside(String work, String measured, String peerName, String peerMeasured, Figure ratio) {
        String cells = String.join(" | ", work, measured, peerName, peerMeasured, ratio.asRatio());
        return new Line(cells, ratio, "", Verdict.NO_TARGET);
    }

    /** Compares two times, in nanoseconds, that each round gives. */
    static Line ofTimes(
            String work, Rounds rounds, ToDoubleFunction<Round> own, String peerName, ToDoubleFunction<Round> peer) {
        return beside(
                work, rounds.median(own).asTime(), peerName, rounds.median(peer).asTime(), rounds.ratio(own, peer));
    }

    /** Compares the time that two programs printed under one name. */
    static Line ofPrintedTimes(String work, Rounds rounds, String name, Launch own, String peerName, Launch peer) {
        return ofTimes(work, rounds, round -> round.number(own, name), peerName, round -> round.number(peer, name));
    }

    Line atMost(double limit) {
        return judged(times(limit), Verdict.atMost(Objects.requireNonNull(ratio), limit));
    }

    Line atLeast(double limit) {
        return judged(
                "at least " + times(limit),
                Verdict.of(Objects.requireNonNull(ratio).value() >= limit));
    }

    Line judged(String newTarget, Verdict newVerdict) {
        return new Line(cells, ratio, newTarget, newVerdict);
    }

    /** Adds a second condition to the target. */
    Line and(String condition, boolean met) {
        return judged(target + ", " + condition, met ? verdict : Verdict.MISSED);
    }

    public String inRow(String name) {
        return "| " + String.join(" | ", name, cells, target, verdict.toString()) + " |";
    }

    private static String times(double limit) {
        return BigDecimal.valueOf(limit).stripTrailingZeros().toPlainString() + "x";
    }
}
