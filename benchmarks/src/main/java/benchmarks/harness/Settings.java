package benchmarks.harness;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The command line. */
public record Settings(Effort effort, List<Pattern> filters, List<String> jvmFlags, boolean verbose, boolean help) {
    public static final String USAGE = """
            Usage: benchmarks/run [OPTION]... [ROW]...
            Measures on the JDK of JAVA_HOME, else on the one on the PATH, and prints a Markdown table.

              ROW          a regular expression; rows whose names contain a match are run (default: all)
              --quick      one JMH fork, half the times and fewer rounds
              --smoke      only check that the rows run; the figures mean nothing
              --verbose    show the output of JMH and of every process
              --jvm=FLAG   add a flag to every measured JVM; may be repeated
              --no-build   use the jars as they are; HOOKWEAVE_JAR may name another agent jar
              --help       print this
            """;

    /** Throws {@link IllegalArgumentException} for an unknown option or a malformed filter. */
    public static Settings parse(String... args) {
        Effort effort = Effort.FULL;
        List<Pattern> filters = new ArrayList<>();
        List<String> jvmFlags = new ArrayList<>();
        boolean verbose = false;
        boolean help = false;
        for (String arg : args) {
            switch (arg) {
                case "--quick" -> effort = Effort.QUICK;
                case "--smoke" -> effort = Effort.SMOKE;
                case "--verbose" -> verbose = true;
                case "--help" -> help = true;
                case "--no-build" -> {} // The script acts on it.
                default -> {
                    if (arg.startsWith("--jvm=")) {
                        jvmFlags.add(arg.substring("--jvm=".length()));
                    } else if (arg.startsWith("-")) {
                        throw new IllegalArgumentException("Unknown option " + arg);
                    } else {
                        filters.add(Pattern.compile(arg));
                    }
                }
            }
        }
        return new Settings(effort, List.copyOf(filters), List.copyOf(jvmFlags), verbose, help);
    }

    public boolean selects(String row) {
        return filters.isEmpty()
                || filters.stream().anyMatch(filter -> filter.matcher(row).find());
    }
}
