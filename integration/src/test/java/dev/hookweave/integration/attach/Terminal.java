package dev.hookweave.integration.attach;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.hookweave.integration.Run;
import dev.hookweave.internal.tools.cli.Main;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;

/** The shipped jar's command line on a thread of this JVM, for the tests that need no process to signal. */
final class Terminal {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private final FutureTask<Integer> exitCode;

    private Terminal(List<String> words) {
        exitCode = new FutureTask<>(
                () -> Main.execute(words, new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8)));
    }

    static Terminal type(String... words) {
        Terminal terminal = new Terminal(List.of(words));
        new Thread(terminal.exitCode).start();
        return terminal;
    }

    static Terminal trace(String pid, String pointcut, String... options) {
        return type(Stream.concat(Stream.of("trace", pid, pointcut), Stream.of(options))
                .toArray(String[]::new));
    }

    /** Waits until the command's hooks stand, or it has ended. */
    Terminal ready() {
        Spawned.await(() -> exitCode.isDone() || err.toString(UTF_8).contains("Ctrl-C"), () -> "the command start");
        return this;
    }

    Run finish() {
        try {
            return new Run(exitCode.get(2, TimeUnit.MINUTES), out.toString(UTF_8), err.toString(UTF_8));
        } catch (InterruptedException | ExecutionException | TimeoutException e) {
            throw new AssertionError("the command did not end after\n" + out.toString(UTF_8) + err.toString(UTF_8), e);
        }
    }
}
