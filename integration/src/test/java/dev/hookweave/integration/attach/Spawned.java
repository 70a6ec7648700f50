package dev.hookweave.integration.attach;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Jvm;
import dev.hookweave.integration.Run;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A process that runs beside the test. Closing it kills it. */
public final class Spawned implements AutoCloseable {
    private static final int HUNG_AFTER_SECONDS = 120;

    private final Path out;
    private final Path err;
    private final Process process;

    private Spawned(ProcessBuilder command, boolean outputIsRead) throws IOException {
        out = Files.createTempFile("spawned", ".out");
        err = Files.createTempFile("spawned", ".err");
        process = (outputIsRead ? command.redirectOutput(out.toFile()) : command)
                .redirectError(err.toFile())
                .start();
    }

    public static Spawned start(ProcessBuilder command) throws IOException {
        return new Spawned(command, true);
    }

    /** Its standard output is a pipe that fills up unless the test reads it. */
    static Spawned startUnread(ProcessBuilder command) throws IOException {
        return new Spawned(command, false);
    }

    /** The shipped jar's command line. */
    public static ProcessBuilder hookweave(String... words) {
        return Jvm.bare()
                .flags("-XX:TieredStopAtLevel=1")
                .process(Stream.concat(Stream.of("-jar", Jvm.JAR.toString()), Stream.of(words))
                        .toArray(String[]::new));
    }

    public String pid() {
        return Long.toString(process.pid());
    }

    Process process() {
        return process;
    }

    public String out() {
        return read(out);
    }

    public String err() {
        return read(err);
    }

    public Spawned awaitOut(String text) {
        await(() -> !process.isAlive() || out().contains(text), () -> text + " in " + out() + err());
        assertThat(out()).as("standard output, beside %s", err()).contains(text);
        return this;
    }

    public Spawned awaitErr(String text) {
        await(() -> !process.isAlive() || err().contains(text), () -> text + " in " + err());
        assertThat(err()).contains(text);
        return this;
    }

    /** Sends a line, and returns the rest of the next line of output that begins with {@code = }. */
    public String ask(String line) {
        int earlier = answers().size();
        PrintStream input = new PrintStream(process.getOutputStream(), true, UTF_8);
        input.println(line);
        await(
                () -> !process.isAlive() || answers().size() > earlier,
                () -> "an answer to " + line + " in " + out() + err());
        assertThat(answers()).as("the answers, beside %s", err()).hasSizeGreaterThan(earlier);
        return answers().get(earlier).substring("= ".length());
    }

    /** Asks again until this is the answer. */
    void awaitAnswer(String line, String expected) {
        await(() -> ask(line).equals(expected), () -> expected + ", only " + ask(line));
    }

    /** Ends it as Ctrl-C does, by a signal that runs its shutdown hooks. */
    public Run interrupt() throws InterruptedException {
        process.toHandle().destroy();
        return finish();
    }

    public Run finish() throws InterruptedException {
        assertThat(process.waitFor(HUNG_AFTER_SECONDS, TimeUnit.SECONDS))
                .as("ended after %s", err())
                .isTrue();
        return new Run(process.exitValue(), out(), err());
    }

    static void await(BooleanSupplier condition, Supplier<String> what) {
        long start = System.nanoTime();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - start > TimeUnit.SECONDS.toNanos(HUNG_AFTER_SECONDS)) {
                throw new AssertionError("never saw " + what.get());
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10));
        }
    }

    private List<String> answers() {
        String text = out();
        return text.substring(0, text.lastIndexOf('\n') + 1)
                .lines()
                .filter(line -> line.startsWith("= "))
                .toList();
    }

    private static String read(Path file) {
        try {
            return new String(Files.readAllBytes(file), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        process.destroyForcibly().onExit().join();
        Files.delete(out);
        Files.delete(err);
    }
}
