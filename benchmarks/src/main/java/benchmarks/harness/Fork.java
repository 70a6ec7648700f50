package benchmarks.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import benchmarks.jmh.TakesTurns;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.VerboseMode;

/** A JMH fork that runs each iteration only when it is given a turn. {@link TakesTurns} is the other end. */
final class Fork {
    private static final int PATIENCE_MILLIS = 60_000;

    private final Trial trial;
    private final CompletableFuture<Samples> samples = new CompletableFuture<>();
    private @Nullable Socket socket;
    private long pid;

    Fork(Trial trial) {
        this.trial = trial;
    }

    /** Returns once the JVM runs or has failed. Its set-up goes on meanwhile. */
    void start(ChainedOptionsBuilder builder, boolean verbose) {
        try (ServerSocket door = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Options options = builder.jvmArgsAppend("-D" + TakesTurns.PORT + "=" + door.getLocalPort())
                    .build();
            new Thread(() -> run(options, verbose, door)).start();
            door.setSoTimeout(PATIENCE_MILLIS);
            Socket accepted = door.accept();
            accepted.setSoTimeout(PATIENCE_MILLIS);
            pid = new DataInputStream(accepted.getInputStream()).readLong();
            socket = accepted;
        } catch (IOException e) {
            samples.completeExceptionally(new IllegalStateException(trial + " did not start", e));
        }
    }

    /** Waits until the fork asks for a turn. Returns false if it has ended instead. */
    boolean awaitRequest() {
        if (socket == null) {
            return false;
        }
        try {
            if (socket.getInputStream().read() >= 0) {
                return true;
            }
        } catch (SocketTimeoutException e) {
            samples.completeExceptionally(new IllegalStateException(trial + " hung", e));
            ProcessHandle.current()
                    .children()
                    .filter(child -> child.pid() == pid)
                    .forEach(ProcessHandle::destroyForcibly);
        } catch (IOException ended) {
            // Some systems reset the connection of a process that exits. JMH reports how it ended.
        }
        close(socket);
        return false;
    }

    /** Lets the fork run one iteration, and waits for it. Returns false if the fork has ended. */
    boolean takeTurn() {
        try {
            if (socket != null) {
                socket.getOutputStream().write(0);
            }
        } catch (IOException ended) {
            // The read that follows finds that the fork has died.
        }
        return awaitRequest();
    }

    CompletableFuture<Samples> samples() {
        return samples;
    }

    private void run(Options options, boolean verbose, ServerSocket door) {
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        PrintStream out = verbose ? System.err : new PrintStream(log, true, UTF_8);
        try {
            Runner runner = new Runner(options, OutputFormatFactory.createFormatInstance(out, VerboseMode.NORMAL));
            samples.complete(Samples.ofOneJvm(runner.runSingle().getAggregatedResult().getIterationResults().stream()
                    .map(Fork::numbers)
                    .toList()));
        } catch (RunnerException | RuntimeException e) {
            samples.completeExceptionally(
                    new IllegalStateException(trial + " failed: " + e + "\n" + log.toString(UTF_8)));
        } finally {
            close(door); // Ends the wait for a JVM that could not start.
        }
    }

    private static Map<String, Double> numbers(IterationResult turn) {
        var allocation = Objects.requireNonNull(turn.getSecondaryResults().get("gc.alloc.rate.norm"));
        return Map.of(Samples.NANOS, turn.getPrimaryResult().getScore(), Samples.BYTES, allocation.getScore());
    }

    private static void close(Closeable closeable) {
        try {
            closeable.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
