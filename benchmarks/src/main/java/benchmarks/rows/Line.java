package benchmarks.rows;

import static java.util.stream.Collectors.joining;

import benchmarks.harness.Samples;
import benchmarks.rows.Limit.Reading;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * A measured row, as a line of the printed table.
 *
 * @param figures the figure and, for a call, its bytes; or nothing, if the row failed to run
 * @param verdict the cells that compare it with its peer and its limit
 */
public record Line(String name, String label, List<String> figures, List<String> verdict) {
    public static final String HEADER = """
            | Row | Work | Figure | Bytes a call | Peer | Ratio (in each JVM) | Limit | Result |
            |---|---|--:|--:|---|--:|---|---|""";

    static <S> Line of(Row<S> row, Function<S, Samples> samples) {
        Samples own = samples.apply(row.subject());
        Row<S> peer = row.peer();
        Reading reading = new Reading(
                own.median(row.number()),
                own.has(Samples.BYTES) ? own.median(Samples.BYTES) : Double.NaN,
                peer == null ? new double[0] : own.ratios(row.number(), samples.apply(peer.subject()), peer.number()));
        Limit limit = row.limit();
        String result = limit.test().test(reading) ? "met" : "**missed**";
        return new Line(
                row.name(),
                row.label(),
                List.of(
                        row.unit().format(reading.figure()),
                        own.has(Samples.BYTES) ? Unit.SIZE.format(reading.bytes()) : ""),
                List.of(
                        peer == null ? "" : peer.name(),
                        peer == null ? "" : ratios(reading),
                        limit.text(),
                        limit.equals(Limit.NONE) ? "" : result));
    }

    static Line failed(Row<?> row) {
        return new Line(row.name(), row.label(), List.of(), List.of("", "", "", "", "**failed to run**"));
    }

    public boolean ran() {
        return !figures.isEmpty();
    }

    @Override
    public String toString() {
        return "| " + String.join(" | ", name, label, String.join(" | ", figures), String.join(" | ", verdict)) + " |";
    }

    private static String ratios(Reading reading) {
        String each =
                Arrays.stream(reading.ratios()).mapToObj(Unit.COUNT::format).collect(joining(" ", " (", ")"));
        return Unit.RATIO.format(reading.ratio()) + (reading.ratios().length > 1 ? each : "");
    }
}
