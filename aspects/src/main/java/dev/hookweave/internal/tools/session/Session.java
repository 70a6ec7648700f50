package dev.hookweave.internal.tools.session;

import dev.hookweave.HookException;
import dev.hookweave.internal.platform.Log;
import dev.hookweave.internal.tools.script.ScriptException;
import dev.hookweave.internal.tools.trace.Tracer;
import java.io.IOException;
import java.lang.instrument.Instrumentation;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;

/**
 * Serves one command, on one daemon thread that ends with it. The target listens on nothing: it connects to the
 * terminal's socket. Once hooks stand the thread never blocks on that socket, so they come off on time whatever the
 * terminal does.
 */
public final class Session {
    /** Begins the agent's arguments when the command line loads it. The socket's path follows. */
    public static final String OPTION = "session=";

    private static final int IDLE_MILLIS = 10;
    private static final int LAST_LINES_MILLIS = 500;

    private final SocketChannel channel;
    private final TerminalLink terminal;
    private final Runnable startAgent;
    private final Outbox outbox;
    private final Thread thread = new Thread(null, this::serve, "hookweave-session", 0, false);
    private final Thread atExit = new Thread(null, this::sendLastLines, "hookweave-session-exit", 0, false);
    private volatile boolean exiting;

    private Session(SocketChannel channel, Instrumentation instrumentation, Runnable startAgent) {
        this.channel = channel;
        this.terminal = new TerminalLink(channel, instrumentation);
        this.outbox = terminal.outbox;
        this.startAgent = startAgent;
    }

    /** Connects and returns. From then on every failure, also of {@code startAgent}, goes to the terminal. */
    public static void open(String socket, Instrumentation instrumentation, Runnable startAgent) throws IOException {
        SocketChannel channel = SocketChannel.open(UnixDomainSocketAddress.of(Path.of(socket)));
        try {
            Thread thread = new Session(channel, instrumentation, startAgent).thread;
            thread.setDaemon(true);
            thread.start();
        } catch (RuntimeException | Error e) {
            channel.close();
            throw e;
        }
    }

    private void serve() {
        Tracer.ignoreThisThread();
        Log.divert(outbox::warn);
        try (channel) {
            outbox.end(execute());
            terminal.sendAll();
        } catch (IOException | InterruptedException terminalGone) {
            // The hooks are off, and nobody is left to tell.
        } finally {
            try {
                Runtime.getRuntime().removeShutdownHook(atExit);
            } catch (IllegalStateException alreadyExiting) {
                // Nothing is left to leak into.
            }
        }
    }

    private int execute() throws IOException, InterruptedException {
        JobRequest request = terminal.readRequest();
        try {
            Runtime.getRuntime().addShutdownHook(atExit);
            startAgent.run();
            Job job = request.start(terminal);
            int exitCode;
            try {
                relay(job, request.nanos());
            } finally {
                exitCode = job.stop();
            }
            return exitCode;
        } catch (ScriptException e) {
            String.valueOf(e.getMessage()).lines().forEach(outbox::notice);
        } catch (HookException e) {
            outbox.notice(String.valueOf(e.getMessage()));
        } catch (ReflectiveOperationException | RuntimeException | Error e) {
            outbox.notice("The command failed: " + e + (e.getCause() == null ? "" : ", caused by " + e.getCause()));
        }
        return 1;
    }

    private void relay(Job job, long nanos) throws IOException, InterruptedException {
        long start = System.nanoTime();
        while (!job.isFinished() && System.nanoTime() - start < nanos && !terminal.hasHungUp()) {
            if (exiting) {
                outbox.notice("Process " + ProcessHandle.current().pid() + " is ending.");
                return;
            }
            if (!terminal.sendSome()) {
                Thread.sleep(IDLE_MILLIS);
            }
        }
    }

    /** The calls just before an exit are often the ones that the user is waiting for. */
    private void sendLastLines() {
        exiting = true;
        try {
            thread.join(LAST_LINES_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
