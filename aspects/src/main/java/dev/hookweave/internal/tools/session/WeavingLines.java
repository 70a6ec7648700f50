package dev.hookweave.internal.tools.session;

import dev.hookweave.internal.platform.Daemons;
import dev.hookweave.internal.spi.Progress;
import dev.hookweave.internal.tools.trace.Tracer;
import java.io.IOException;
import java.util.concurrent.locks.LockSupport;

/**
 * Tells the terminal how many classes a wide pointcut weaves, and how far it is. The session's thread does the weaving,
 * so it leaves the terminal to a second thread until {@link #close}.
 */
final class WeavingLines implements AutoCloseable {
    private static final int FEWEST_CLASSES = 20;
    private static final long LOOK_EVERY_NANOS = 50_000_000;
    private static final long LINE_EVERY_NANOS = 1_000_000_000;

    private final Progress progress = Progress.ofThisThread();
    private final Thread thread = Daemons.create("hookweave-progress", this::watch);
    private final TerminalLink terminal;
    private volatile boolean closed;
    private boolean announced;
    private long lineAt;

    private WeavingLines(TerminalLink terminal) {
        this.terminal = terminal;
    }

    static WeavingLines start(TerminalLink terminal) {
        WeavingLines lines = new WeavingLines(terminal);
        lines.thread.start();
        return lines;
    }

    @Override
    public void close() {
        closed = true;
        LockSupport.unpark(thread);
        Daemons.await(thread, 0);
        if (announce()) {
            sayHowFar();
        }
    }

    private void watch() {
        Tracer.ignoreThisThread();
        try {
            while (!closed) {
                if (announce() && System.nanoTime() - lineAt >= LINE_EVERY_NANOS) {
                    sayHowFar();
                }
                terminal.sendSome();
                LockSupport.parkNanos(LOOK_EVERY_NANOS);
            }
        } catch (IOException terminalGone) {
            // The session's thread finds that out too, and ends the command.
        }
    }

    /** Returns whether the pointcut has turned out to be wide. */
    private boolean announce() {
        if (!announced && progress.expected() >= FEWEST_CLASSES) {
            announced = true;
            lineAt = System.nanoTime();
            terminal.outbox.notice("Weaving " + progress.expected() + " classes.");
        }
        return announced;
    }

    private void sayHowFar() {
        lineAt = System.nanoTime();
        terminal.outbox.notice("Woven " + progress.woven() + " of " + progress.expected() + " classes.");
    }
}
