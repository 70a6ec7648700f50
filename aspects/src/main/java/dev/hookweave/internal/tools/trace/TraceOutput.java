package dev.hookweave.internal.tools.trace;

/** Where a tracer's lines go. The program's own threads call it, several at once. */
public interface TraceOutput {
    /** Whether it takes more lines now. If not, the tracer spares itself the work of making them. */
    boolean hasRoom();

    void write(String line);

    /** Counts a line that was not written. */
    void dropped();

    /** Says something about the trace itself, unless it has been said. */
    void warn(String text);
}
