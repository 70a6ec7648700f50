package dev.hookweave.internal.tools.cli;

import dev.hookweave.internal.tools.session.Command;
import dev.hookweave.internal.tools.trace.TraceFormat;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** The words of {@code trace} or {@code run}. An option may stand anywhere, as {@code --limit 5} or {@code --limit=5}. */
record Arguments(long pid, Command command) {
    private static final long FOREVER = Long.MAX_VALUE;

    static Arguments ofTrace(List<String> words) throws UsageException {
        Map<String, String> options = new HashMap<>();
        List<String> plain = split(words, List.of("--limit", "--seconds", "--slower-than", "--json"), options);
        if (plain.size() != 2) {
            throw new UsageException("trace takes a process id and one pointcut, in quotes.");
        }
        TraceFormat format = options.containsKey("--json") ? TraceFormat.JSON : TraceFormat.TREE;
        String slowerThan = options.get("--slower-than");
        long leastNanos = slowerThan == null ? 0 : nanos("--slower-than", slowerThan, 1e6);
        String limit = options.get("--limit");
        long calls = limit == null ? FOREVER : whole(limit, "--limit takes a whole number above 0");
        return new Arguments(
                pid(plain.get(0)), new Command.Trace(plain.get(1), format, calls, leastNanos, duration(options)));
    }

    static Arguments ofRun(List<String> words) throws UsageException {
        Map<String, String> options = new HashMap<>();
        List<String> plain = split(words, List.of("--seconds"), options);
        if (plain.size() != 2 || !plain.get(1).endsWith(".java")) {
            throw new UsageException("run takes a process id and one .java file.");
        }
        return new Arguments(pid(plain.get(0)), new Command.Run(plain.get(1), duration(options)));
    }

    /** Fills in the options, and returns the other words. */
    private static List<String> split(List<String> words, List<String> valid, Map<String, String> options)
            throws UsageException {
        List<String> plain = new ArrayList<>();
        for (Iterator<String> each = words.iterator(); each.hasNext(); ) {
            String word = each.next();
            if (!word.startsWith("--")) {
                plain.add(word);
                continue;
            }
            String[] parts = word.split("=", 2);
            String name = parts[0];
            boolean takesValue = !name.equals("--json");
            if (!valid.contains(name)) {
                throw new UsageException("Unknown option " + name + "; valid here: " + String.join(", ", valid) + ".");
            } else if (!takesValue && parts.length == 2) {
                throw new UsageException(name + " takes no value.");
            } else if (takesValue && parts.length == 1 && !each.hasNext()) {
                throw new UsageException(name + " needs a number.");
            }
            String value = parts.length == 2 ? parts[1] : takesValue ? each.next() : "";
            if (options.put(name, value) != null) {
                throw new UsageException(name + " is given twice.");
            }
        }
        return plain;
    }

    private static long pid(String text) throws UsageException {
        return whole(text, "A process id is a whole number above 0");
    }

    private static long whole(String text, String rule) throws UsageException {
        if (!text.matches("[0-9]{1,18}") || Long.parseLong(text) == 0) {
            throw new UsageException(rule + ", not \"" + text + "\".");
        }
        return Long.parseLong(text);
    }

    private static long duration(Map<String, String> options) throws UsageException {
        String seconds = options.get("--seconds");
        long nanos = seconds == null ? FOREVER : nanos("--seconds", seconds, 1e9);
        if (nanos == 0) {
            throw new UsageException("--seconds takes a number above 0.");
        }
        return nanos;
    }

    private static long nanos(String option, String text, double nanosPerUnit) throws UsageException {
        if (!text.matches("[0-9]*\\.?[0-9]+")) {
            throw new UsageException(option + " takes a number such as 5 or 0.5, not \"" + text + "\".");
        }
        return (long) (Double.parseDouble(text) * nanosPerUnit);
    }
}
