package benchmarks.rows;

import benchmarks.harness.Agent;
import benchmarks.harness.Jmh;
import benchmarks.harness.Settings;
import benchmarks.harness.Trial;
import benchmarks.jmh.TimedCall;
import benchmarks.jmh.TimedCall.Variant;
import java.util.List;

/** One call of a hot method while it is counted and timed. The JDK can do that by itself from version 25. */
final class TraceRows {
    private static final int MOST_NANOS = 100;

    private TraceRows() {}

    static List<Group<Trial>> groups(Settings settings) {
        Row<Trial> summary = Row.ofHookweave(
                "summary-hookweave", "`trace --summary`", Trial.of(TimedCall.class, Variant.SUMMARY, Agent.HOOKWEAVE));
        Row<Trial> recorder = Row.of(
                "summary-jfr",
                "Flight Recorder's method timing",
                Trial.of(TimedCall.class, Variant.FLIGHT_RECORDER, Agent.NONE));
        Limit limit = new Limit(
                MOST_NANOS + " ns, or 1x",
                reading -> reading.figure() <= MOST_NANOS || (reading.ratios().length > 0 && reading.ratio() <= 1));
        Row<Trial> row = Runtime.version().feature() >= 25 ? summary.beside(recorder) : summary;
        return List.of(new Group<>(new Jmh(settings, 1), List.of(row.within(limit))));
    }
}
