package benchmarks.rows;

/** One line of the Markdown table. */
public record Line(String work, String measured, String peer, String ratio, String target, String result) {
    public static final String HEADER = """
            | Work | Measured | Peer | Ratio | Target | Result |
            |---|---|---|---|---|---|""";

    Line(String work, String measured, String peer, String ratio, String target, boolean met) {
        this(work, measured, peer, ratio, target, met ? "met" : "**missed**");
    }

    /** A line that has no target, and stands in the table for comparison. */
    static Line reference(String work, String measured, String peer, String ratio) {
        return new Line(work, measured, peer, ratio, "", "");
    }

    public static Line failed(Row row) {
        return new Line(row.name(), "", "", "", "", "**failed to run**");
    }

    @Override
    public String toString() {
        return "| " + String.join(" | ", work, measured, peer, ratio, target, result) + " |";
    }
}
