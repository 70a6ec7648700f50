package dev.hookweave.internal.tools.trace;

import java.io.PrintStream;
import java.util.concurrent.atomic.AtomicLong;

/** Prints each line on the thread that made the call, so that a trace stands in order with the program's own log. */
public final class PrintedOutput implements TraceOutput {
    private final PrintStream stream;
    private final AtomicLong dropped = new AtomicLong();

    public PrintedOutput(PrintStream stream) {
        this.stream = stream;
    }

    @Override
    public boolean hasRoom() {
        return true;
    }

    @Override
    public void write(String line) {
        long lost = dropped.getAndSet(0);
        if (lost > 0) {
            stream.println("[hookweave] Dropped " + lost + " lines for want of stack or heap.");
        }
        stream.println(line);
    }

    @Override
    public void dropped() {
        dropped.incrementAndGet();
    }
}
