package benchmarks.harness;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A process's time from start to exit, and all that it printed. */
public record Outcome(double nanos, String output) {
    /** The number that the program printed as {@code name=value}. */
    public double number(String name) {
        Matcher matcher = Pattern.compile("\\b" + name + "=(-?[0-9][0-9.E-]*)").matcher(output);
        if (!matcher.find()) {
            throw new IllegalStateException("The program did not print " + name + "=\n" + output);
        }
        return Double.parseDouble(matcher.group(1));
    }
}
