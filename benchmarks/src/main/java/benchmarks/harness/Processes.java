package benchmarks.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs whole JVMs one at a time, every launch once a round. Each round starts with the next launch. */
public record Processes(Settings settings, int rounds) implements Meter<Launch> {
    private static final int PATIENCE_SECONDS = 120;
    private static final Pattern PRINTED_NUMBER = Pattern.compile("(?m)^(\\w+)=(-?[0-9][0-9.E-]*)$");

    @Override
    public Map<Launch, CompletableFuture<Samples>> measure(Collection<Launch> launches) {
        Map<Launch, CompletableFuture<Samples>> results = new HashMap<>();
        List<Launch> order = new ArrayList<>(launches);
        for (int round = 0; round < settings.scaled(rounds); round++) {
            for (Launch launch : order) {
                results.merge(launch, attempt(launch), (first, next) -> first.thenCombine(next, Samples::followedBy));
            }
            Collections.rotate(order, -1);
        }
        return results;
    }

    private CompletableFuture<Samples> attempt(Launch launch) {
        try {
            Path log = Files.createTempFile("benchmark", ".log");
            try {
                return CompletableFuture.completedFuture(Samples.ofOneJvm(List.of(run(launch, log))));
            } finally {
                Files.delete(log);
            }
        } catch (IOException | InterruptedException e) {
            return CompletableFuture.failedFuture(e);
        }
    }

    private Map<String, Double> run(Launch launch, Path log) throws IOException, InterruptedException {
        ProcessBuilder builder =
                new ProcessBuilder(command(launch)).redirectErrorStream(true).redirectOutput(log.toFile());
        long start = System.nanoTime();
        Process process = builder.start();
        boolean ended = process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS);
        long nanos = System.nanoTime() - start;
        process.destroyForcibly();
        String output = new String(Files.readAllBytes(log), UTF_8);
        String transcript = String.join(" ", builder.command()) + "\n" + output;
        if (!ended || process.exitValue() != 0 || !output.contains(launch.expected())) {
            throw new IOException((ended ? "Failed: " : "Hung: ") + transcript);
        }
        if (settings.verbose()) {
            System.err.println(transcript);
        }
        Map<String, Double> numbers = new HashMap<>(Map.of(Samples.NANOS, (double) nanos));
        PRINTED_NUMBER
                .matcher(output)
                .results()
                .forEach(match -> numbers.put(match.group(1), Double.valueOf(match.group(2))));
        return numbers;
    }

    private List<String> command(Launch launch) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(launch.agent().flags());
        command.addAll(launch.flags());
        command.addAll(settings.jvmFlags());
        command.add("-cp");
        command.add(Stream.concat(
                        Stream.of(Jars.benchmarks()),
                        launch.libraries().stream().map(Jars::library))
                .map(Path::toString)
                .collect(joining(File.pathSeparator)));
        command.add(launch.main().getName());
        command.addAll(launch.args());
        return command;
    }
}
