package dev.hookweave.internal.tools.trace;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes the rows of a summary, the method with the most time first. */
final class SummaryTable {
    /** Below this, milliseconds are written to the nanosecond. */
    private static final long SHORT_NANOS = 100_000;

    private SummaryTable() {}

    static void write(Collection<SummaryRow> rows, TraceFormat format, TraceOutput output) {
        if (rows.isEmpty()) {
            output.warn("No call was counted.");
            return;
        }
        if (format == TraceFormat.TREE) {
            output.write(columns("calls", "failures", "total ms", "median ms", "p99 ms", "longest ms", "method"));
        }
        // A call that is ending may still add to a row, so the order is taken from copies.
        rows.stream()
                .map(row -> Map.entry(row, row.timings.total()))
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .map(Map.Entry::getKey)
                .forEach(row -> output.write(format == TraceFormat.TREE ? text(row) : json(row)));
    }

    private static String text(SummaryRow row) {
        Timings timings = row.timings;
        StringBuilder text = new StringBuilder(columns(
                timings.calls(),
                timings.failures(),
                millis(timings.total()),
                millis(timings.percentile(50)),
                millis(timings.percentile(99)),
                millis(timings.longest()),
                TracedMember.signature(row.member)));
        for (Map.Entry<List<String>, Long> stack : stacks(row)) {
            String calls = stack.getValue().toString();
            for (String frame : stack.getKey()) {
                text.append(String.format(Locale.ROOT, "%n%11s   from %s", calls, Escapes.printable(frame)));
                calls = "";
            }
        }
        return text.toString();
    }

    private static String json(SummaryRow row) {
        Timings timings = row.timings;
        String stacks = stacks(row).stream()
                .map(stack ->
                        "{\"calls\": " + stack.getValue() + ", \"stack\": " + TraceFormat.array(stack.getKey()) + "}")
                .collect(Collectors.joining(", "));
        return "{" + TracedMember.json(row.member)
                + ", \"parameters\": " + TraceFormat.array(TracedMember.parameterTypes(row.member))
                + ", \"calls\": " + timings.calls()
                + ", \"failures\": " + timings.failures()
                + ", \"totalMillis\": " + millis(timings.total())
                + ", \"medianMillis\": " + millis(timings.percentile(50))
                + ", \"p99Millis\": " + millis(timings.percentile(99))
                + ", \"longestMillis\": " + millis(timings.longest())
                + (stacks.isEmpty() ? "" : ", \"stacks\": [" + stacks + "]") + "}";
    }

    private static List<Map.Entry<List<String>, Long>> stacks(SummaryRow row) {
        return row.stacks.entrySet().stream()
                .map(stack -> Map.entry(stack.getKey(), stack.getValue().get()))
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .toList();
    }

    private static String columns(Object... cells) {
        return String.format(Locale.ROOT, "%11s %9s %12s %11s %11s %11s  %s", cells);
    }

    private static String millis(long nanos) {
        return BigDecimal.valueOf(nanos, 6)
                .setScale(nanos < SHORT_NANOS ? 6 : 3, RoundingMode.HALF_UP)
                .toPlainString();
    }
}
