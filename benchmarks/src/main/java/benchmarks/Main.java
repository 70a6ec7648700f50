package benchmarks;

import benchmarks.harness.Scratch;
import benchmarks.harness.Settings;
import benchmarks.rows.Line;
import benchmarks.rows.Row;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Prints progress to stderr and the table to stdout. A missed target is a result; a row that cannot run fails. */
public final class Main {
    private Main() {}

    public static void main(String[] args) throws IOException {
        System.exit(run(args));
    }

    private static int run(String[] args) throws IOException {
        Settings settings;
        try {
            settings = Settings.parse(args);
        } catch (IllegalArgumentException e) {
            System.err.println(e.getMessage() + "\n\n" + Settings.USAGE);
            return 2;
        }
        try (Scratch scratch = new Scratch()) {
            List<Row> all = Row.all(settings, scratch);
            List<Row> selected =
                    all.stream().filter(row -> settings.selects(row.name())).toList();
            if (settings.help() || selected.isEmpty()) {
                System.out.println(settings.help() ? Settings.USAGE : "No row matches " + settings.filters());
                System.out.println("Rows:");
                all.forEach(row -> System.out.println("  " + row.name()));
                return settings.help() ? 0 : 2;
            }
            return measure(selected, settings) ? 0 : 1;
        }
    }

    private static boolean measure(List<Row> rows, Settings settings) {
        long start = System.nanoTime();
        boolean allRan = true;
        List<Line> table = new ArrayList<>();
        for (Row row : rows) {
            System.err.println(row.name());
            try {
                List<Line> lines = row.measurement().get();
                lines.forEach(line -> System.err.println("  " + line));
                table.addAll(lines);
            } catch (RuntimeException e) {
                e.printStackTrace(System.err);
                table.add(Line.failed(row));
                allRan = false;
            }
        }
        System.out.println(Line.HEADER);
        table.forEach(System.out::println);
        System.out.printf(
                Locale.ROOT,
                "%n%s %s, %s %s, %d cores; %s form, %.0f s.%n"
                        + "Calls: JMH mean and 95%% confidence interval. "
                        + "Processes: median of the rounds and half the range between the quartiles.%n",
                System.getProperty("java.vm.name"),
                Runtime.version(),
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                Runtime.getRuntime().availableProcessors(),
                settings.effort().name().toLowerCase(Locale.ROOT),
                (System.nanoTime() - start) / 1e9);
        return allRan;
    }
}
