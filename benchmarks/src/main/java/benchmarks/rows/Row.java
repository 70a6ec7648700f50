package benchmarks.rows;

import benchmarks.harness.Jmh;
import benchmarks.harness.Processes;
import benchmarks.harness.Scratch;
import benchmarks.harness.Settings;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A measurement that can be run by name, and gives one or more lines of the table. */
public record Row(String name, Supplier<List<Line>> measurement) {
    public static List<Row> all(Settings settings, Scratch scratch) {
        Jmh jmh = new Jmh(settings, scratch);
        Processes processes = new Processes(settings, scratch);
        return Stream.of(
                        new IdleRows(jmh, processes).rows(),
                        new CallRows(jmh).rows(),
                        new RegistrationRows(processes, settings.effort()).rows(),
                        new StartUpRows(processes).rows(),
                        new WeavingRows(processes, scratch, settings.effort()).rows())
                .flatMap(List::stream)
                .toList();
    }

    static Row single(String name, Supplier<Line> measurement) {
        return new Row(name, () -> List.of(measurement.get()));
    }
}
