package benchmarks.harness;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The command line. */
public record Settings(
        List<String> rows,
        double effort,
        List<String> jvmFlags,
        @Nullable Path page,
        boolean verbose,
        boolean help) {
    public static final String USAGE = """
            Usage: benchmarks/run [OPTION]... [ROW]...
            Measures on the JDK of JAVA_HOME, else on the one on the PATH, and prints a Markdown table.

              ROW          a row's name or its first words, where * stands for any text; its peer runs with it
                           (default: all but the rows named "extra")
              --effort=N   multiply the turns of a fork and the rounds of a program by N; 0 only checks that rows run
              --page=FILE  write the figures into this JDK's columns of docs/performance.md, or of a copy
              --jvm=FLAG   add a flag to every measured JVM; may be repeated
              --verbose    show the output of JMH and of every process
              --no-build   use the jars as they are; HOOKWEAVE_JAR may name another agent jar
              --help       print this
            """;

    /** Throws {@link IllegalArgumentException} for an unknown option or a bad value. */
    public static Settings parse(String... args) {
        List<String> rows = new ArrayList<>();
        double effort = 1;
        List<String> jvmFlags = new ArrayList<>();
        Path page = null;
        boolean verbose = false;
        boolean help = false;
        for (String arg : args) {
            int valueStart = arg.indexOf('=') + 1;
            String value = arg.substring(valueStart);
            switch (valueStart == 0 ? arg : arg.substring(0, valueStart)) {
                case "--effort=" -> effort = Double.parseDouble(value);
                case "--page=" -> page = Path.of(value);
                case "--jvm=" -> jvmFlags.add(value);
                case "--verbose" -> verbose = true;
                case "--help" -> help = true;
                case "--no-build" -> {} // The script acts on it.
                default -> {
                    if (arg.startsWith("-")) {
                        throw new IllegalArgumentException("Unknown option " + arg);
                    }
                    rows.add(arg);
                }
            }
        }
        if (page != null && !Files.isRegularFile(page)) {
            throw new IllegalArgumentException("There is no file " + page);
        }
        return new Settings(List.copyOf(rows), effort, List.copyOf(jvmFlags), page, verbose, help);
    }

    public boolean selects(String name) {
        return rows.isEmpty() ? !covers("extra", name) : rows.stream().anyMatch(asked -> covers(asked, name));
    }

    /** What was asked for and names none of these rows. */
    public List<String> rowsNotAmong(List<String> names) {
        return rows.stream()
                .filter(asked -> names.stream().noneMatch(name -> covers(asked, name)))
                .toList();
    }

    /** A number of turns or rounds at this effort. */
    int scaled(int count) {
        return Math.max(1, (int) Math.round(count * effort));
    }

    private static boolean covers(String asked, String name) {
        return name.matches(Pattern.quote(asked).replace("*", "\\E.*\\Q") + "(-.*)?");
    }
}
