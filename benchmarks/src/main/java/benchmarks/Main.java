package benchmarks;

import benchmarks.harness.Scratch;
import benchmarks.harness.Settings;
import benchmarks.rows.Line;
import benchmarks.rows.Row;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletionException;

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
            List<String> names = all.stream().map(Row::name).toList();
            String listing = "Rows:\n  " + String.join("\n  ", names);
            if (settings.help()) {
                System.out.println(Settings.USAGE + "\n" + listing);
                return 0;
            }
            List<String> unknown = settings.rowsNotAmong(names);
            if (!unknown.isEmpty()) {
                System.err.println("No row is named " + String.join(" or ", unknown) + ".\n" + listing);
                return 2;
            }
            List<Row> selected =
                    all.stream().filter(row -> settings.selects(row.name())).toList();
            return measure(selected, settings) ? 0 : 1;
        }
    }

    private static boolean measure(List<Row> rows, Settings settings) {
        long start = System.nanoTime();
        boolean allRan = true;
        System.out.println(Line.HEADER);
        for (Row row : rows) {
            try {
                row.measurement().get().forEach(line -> System.out.println(line.inRow(row.name())));
            } catch (RuntimeException e) {
                (e instanceof CompletionException && e.getCause() != null ? e.getCause() : e).printStackTrace();
                System.out.println(Line.FAILED.inRow(row.name()));
                allRan = false;
            }
        }
        System.out.printf(
                Locale.ROOT,
                "%n%s %s, %s %s, %d cores; %s effort, %.0f s.%n"
                        + "Figures are medians. An error is the median's 95%% confidence interval.%n",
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
