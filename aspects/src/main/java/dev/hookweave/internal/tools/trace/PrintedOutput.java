package dev.hookweave.internal.tools.trace;

import dev.hookweave.internal.platform.Launch;
import dev.hookweave.internal.platform.Log;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Prints each line on the thread that made the call, so that a trace stands in order with the program's own log. It
 * writes to the process's standard error, past {@code System.err}, which the program may have replaced or may lock.
 */
public final class PrintedOutput implements TraceOutput {
    private static final int MOST_WAITING = 1_000;

    private final FileOutputStream stream = new FileOutputStream(FileDescriptor.err);
    private final Charset charset = charset();
    private final AtomicLong dropped = new AtomicLong();

    /** How many lines wait for the trace's own thread, because the program forbids I/O on the one that made them. */
    private final AtomicInteger waiting = new AtomicInteger();

    @Override
    public boolean hasRoom() {
        return waiting.get() < MOST_WAITING;
    }

    @Override
    public void write(String line) {
        long lost = dropped.getAndSet(0);
        String notice = lost == 0 ? "" : "[hookweave] Dropped " + lost + " lines." + System.lineSeparator();
        byte[] bytes = (notice + line + System.lineSeparator()).getBytes(charset);
        if (waiting.get() > 0 || !print(bytes)) {
            TraceThread.execute(() -> {
                print(bytes);
                waiting.decrementAndGet();
            });
            waiting.incrementAndGet();
        }
    }

    @Override
    public void dropped() {
        dropped.incrementAndGet();
    }

    @Override
    public void warn(String text) {
        Log.once(Escapes.oneLine(text));
    }

    /** False if this thread may not print. */
    private boolean print(byte[] bytes) {
        try {
            stream.write(bytes);
            return true;
        } catch (IOException nobodyIsReading) {
            return true;
        } catch (RuntimeException | Error forbidden) {
            return false;
        }
    }

    /** That of {@code System.err}. */
    private static Charset charset() {
        String name = Launch.errorEncoding();
        return name != null && Charset.isSupported(name) ? Charset.forName(name) : Charset.defaultCharset();
    }
}
