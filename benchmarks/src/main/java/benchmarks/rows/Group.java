package benchmarks.rows;

import benchmarks.harness.Meter;
import benchmarks.harness.Samples;
import benchmarks.harness.Settings;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Rows that are measured side by side, each subject once. A row brings its peer along. */
public final class Group<S> {
    private final Meter<S> meter;
    private final List<Row<S>> rows;

    Group(Meter<S> meter, List<Row<S>> rows) {
        this.meter = meter;
        this.rows = rows;
    }

    public static List<Group<?>> all(Settings settings) {
        return Stream.<List<? extends Group<?>>>of(
                        CallRows.groups(settings),
                        ObjectRows.groups(settings),
                        UseRows.groups(settings),
                        TraceRows.groups(settings),
                        MemoryRows.groups(settings),
                        H2Rows.groups(settings),
                        StartUpRows.groups(settings),
                        AopXmlRows.groups(settings),
                        RegistrationRows.groups(settings),
                        ClockRows.groups(settings))
                .<Group<?>>flatMap(List::stream)
                .toList();
    }

    public Stream<String> names() {
        return withPeers(rows.stream()).map(Row::name);
    }

    public List<Line> measure(Predicate<String> selects) {
        List<Row<S>> selected = withPeers(withPeers(rows.stream()).filter(row -> selects.test(row.name())))
                .toList();
        Map<S, CompletableFuture<Samples>> results =
                meter.measure(selected.stream().map(Row::subject).distinct().toList());
        return selected.stream().map(row -> line(row, results)).toList();
    }

    private Stream<Row<S>> withPeers(Stream<Row<S>> some) {
        return some.flatMap(row -> Stream.concat(withPeers(Stream.ofNullable(row.peer())), Stream.of(row)))
                .distinct();
    }

    private Line line(Row<S> row, Map<S, CompletableFuture<Samples>> results) {
        try {
            return Line.of(
                    row, subject -> Objects.requireNonNull(results.get(subject)).join());
        } catch (RuntimeException e) {
            System.err.println(row.name() + ": " + e.getMessage());
            return Line.failed(row);
        }
    }
}
