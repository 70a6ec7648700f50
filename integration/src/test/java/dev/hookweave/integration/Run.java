package dev.hookweave.integration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** What a finished process printed, and how it ended. */
public record Run(int exitCode, String out, String err) {
    private static final int HUNG_AFTER_MINUTES = 15;

    /** Starts the process and waits for it. */
    public static Run of(ProcessBuilder command) {
        try {
            Path out = Files.createTempFile("run", ".out");
            Path err = Files.createTempFile("run", ".err");
            Process process = command.redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            try {
                assertThat(process.waitFor(HUNG_AFTER_MINUTES, TimeUnit.MINUTES))
                        .as("%s ended", command.command())
                        .isTrue();
                return new Run(process.exitValue(), read(out), read(err));
            } finally {
                process.destroyForcibly();
                Files.delete(out);
                Files.delete(err);
            }
        } catch (IOException | InterruptedException e) {
            throw new AssertionError("could not run " + command.command(), e);
        }
    }

    /** Asserts exit code 0. */
    public Run succeeded() {
        assertThat(exitCode).as("exit code after%n%s%n%s", out, err).isZero();
        return this;
    }

    /** Asserts exit code 0 and nothing on standard error, and returns the lines of standard output. */
    public List<String> quietLines() {
        assertThat(succeeded().err).as("standard error").isEmpty();
        return out.lines().toList();
    }

    /** Asserts exit code 0, and returns the lines of standard output that read {@code name: value}, by name. */
    public Map<String, String> facts() {
        return succeeded()
                .out
                .lines()
                .map(line -> line.split(": ", 2))
                .filter(parts -> parts.length == 2)
                .collect(toMap(parts -> parts[0], parts -> parts[1], (a, b) -> a + "\n" + b, LinkedHashMap::new));
    }

    private static String read(Path file) throws IOException {
        return new String(Files.readAllBytes(file), UTF_8);
    }
}
