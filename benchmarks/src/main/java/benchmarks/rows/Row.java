package benchmarks.rows;

import benchmarks.harness.Processes;
import benchmarks.harness.Scratch;
import benchmarks.harness.Settings;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A measurement that can be run by name, and gives one or more lines of the table. A name has two words or more. */
public record Row(String name, Supplier<List<Line>> measurement) {
    public static List<Row> all(Settings settings, Scratch scratch) {
        Processes processes = new Processes(settings, scratch);
        return Stream.of(
                        CallRows.rows(settings),
                        AspectRows.rows(settings),
                        IdleRows.rows(settings, processes),
                        EveryMethodRows.rows(settings),
                        new RecursionRows(processes).rows(),
                        new StartUpRows(processes, scratch).rows(),
                        new RegistrationRows(processes).rows(),
                        new ScalingRows(processes, scratch, settings.effort()).rows(),
                        SharingRows.rows(settings))
                .flatMap(List::stream)
                .toList();
    }

    static Row single(String name, Supplier<Line> measurement) {
        return new Row(name, () -> List.of(measurement.get()));
    }
}
