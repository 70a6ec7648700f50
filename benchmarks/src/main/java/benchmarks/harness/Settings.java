package benchmarks.harness;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The command line. */
public record Settings(
        Effort effort,
        List<String> rows,
        List<String> jvmFlags,
        @Nullable Path earlierJar,
        boolean verbose,
        boolean help) {
    public static final String USAGE = """
            Usage: benchmarks/run [OPTION]... [ROW]...
            Measures on the JDK of JAVA_HOME, else on the one on the PATH, and prints a Markdown table.

              ROW            a row's name, or its first word for all rows that share it (default: all)
              --quick        short warm-ups and few rounds, for tuning; whole libraries do not get fully warm
              --thorough     three times the JMH forks, longer warm-ups and more rounds
              --smoke        only check that the rows run; the figures mean nothing
              --earlier=JAR  add the rows named "earlier", which compare with this earlier hookweave.jar
              --jvm=FLAG     add a flag to every measured JVM; may be repeated
              --verbose      show the output of JMH and of every process
              --no-build     use the jars as they are; HOOKWEAVE_JAR may name another agent jar
              --help         print this
            """;

    /** Throws {@link IllegalArgumentException} for an unknown option or a missing jar. */
    public static Settings parse(String... args) {
        Effort effort = Effort.DEFAULT;
        List<String> rows = new ArrayList<>();
        List<String> jvmFlags = new ArrayList<>();
        Path earlierJar = null;
        boolean verbose = false;
        boolean help = false;
        for (String arg : args) {
            switch (arg) {
                case "--quick" -> effort = Effort.QUICK;
                case "--thorough" -> effort = Effort.THOROUGH;
                case "--smoke" -> effort = Effort.SMOKE;
                case "--verbose" -> verbose = true;
                case "--help" -> help = true;
                case "--no-build" -> {} // The script acts on it.
                default -> {
                    if (arg.startsWith("--jvm=")) {
                        jvmFlags.add(arg.substring("--jvm=".length()));
                    } else if (arg.startsWith("--earlier=")) {
                        earlierJar = existingFile(arg.substring("--earlier=".length()));
                    } else if (arg.startsWith("-")) {
                        throw new IllegalArgumentException("Unknown option " + arg);
                    } else {
                        rows.add(arg);
                    }
                }
            }
        }
        return new Settings(effort, List.copyOf(rows), List.copyOf(jvmFlags), earlierJar, verbose, help);
    }

    public boolean selects(String name) {
        return rows.isEmpty() || rows.stream().anyMatch(asked -> covers(asked, name));
    }

    /** What was asked for and names none of these rows. */
    public List<String> rowsNotAmong(List<String> names) {
        return rows.stream()
                .filter(asked -> names.stream().noneMatch(name -> covers(asked, name)))
                .toList();
    }

    private static boolean covers(String asked, String name) {
        return name.equals(asked) || name.substring(0, name.indexOf('-')).equals(asked);
    }

    private static Path existingFile(String name) {
        Path file = Path.of(name).toAbsolutePath();
        if (!Files.isRegularFile(file)) {
            throw new IllegalArgumentException("There is no file " + file);
        }
        return file;
    }
}
