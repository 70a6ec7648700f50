package benchmarks;

import benchmarks.harness.Settings;
import benchmarks.rows.Group;
import benchmarks.rows.Line;
import benchmarks.rows.Page;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Prints one Markdown table. A missed limit is a result; only a row that cannot run makes the exit status 1. */
public final class Main {
    private Main() {}

    public static void main(String[] args) throws IOException {
        Settings settings;
        try {
            settings = Settings.parse(args);
        } catch (IllegalArgumentException e) {
            System.err.println(e.getMessage() + "\n\n" + Settings.USAGE);
            System.exit(2);
            return;
        }
        List<Group<?>> groups = Group.all(settings);
        List<String> names = groups.stream().flatMap(Group::names).toList();
        if (settings.help()) {
            System.out.println(Settings.USAGE + "\nRows:\n  " + String.join("\n  ", names));
            return;
        }
        List<String> unknown = settings.rowsNotAmong(names);
        if (!unknown.isEmpty()) {
            System.err.println("No row is named " + String.join(" or ", unknown) + ". --help lists the rows.");
            System.exit(2);
        }
        System.exit(measure(groups, settings) ? 0 : 1);
    }

    private static boolean measure(List<Group<?>> groups, Settings settings) throws IOException {
        long start = System.nanoTime();
        boolean allRan = true;
        Path page = settings.page();
        System.out.println(Line.HEADER);
        for (Group<?> group : groups) {
            List<Line> lines = group.measure(settings::selects);
            lines.forEach(System.out::println);
            allRan &= lines.stream().allMatch(Line::ran);
            if (page != null) {
                Page.fill(page, lines);
            }
        }
        System.out.printf(
                Locale.ROOT,
                "%n%s %s, %s %s, %d cores; effort %s, %.0f s.%n",
                System.getProperty("java.vm.name"),
                Runtime.version(),
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                Runtime.getRuntime().availableProcessors(),
                settings.effort(),
                (System.nanoTime() - start) / 1e9);
        return allRan;
    }
}
