package benchmarks.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import benchmarks.harness.Rounds.Round;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs whole JVMs, one at a time. */
public final class Processes {
    private static final int PATIENCE_SECONDS = 90;

    private final Settings settings;
    private final Scratch scratch;

    public Processes(Settings settings, Scratch scratch) {
        this.settings = settings;
        this.scratch = scratch;
    }

    /**
     * Runs every launch once a round, for one round and then for as many more as fit into the seconds of the default
     * effort. Each round starts with the next launch, so that none always goes first.
     */
    public Rounds interleave(int seconds, Launch... launches) {
        double allowedNanos = seconds * 1e9 * settings.effort().roundsFactor;
        long start = System.nanoTime();
        List<Round> rounds = new ArrayList<>();
        double nanosPerRound;
        do {
            Map<Launch, Outcome> outcomes = new HashMap<>();
            for (int i = 0; i < launches.length; i++) {
                Launch launch = launches[(i + rounds.size()) % launches.length];
                outcomes.put(launch, run(launch));
            }
            rounds.add(new Round(outcomes));
            nanosPerRound = (double) (System.nanoTime() - start) / rounds.size();
        } while (nanosPerRound * (rounds.size() + 1) <= allowedNanos);
        System.err.println("Rounds of " + launches[0].main().getSimpleName() + ": " + rounds.size());
        return new Rounds(rounds);
    }

    private Outcome run(Launch launch) {
        Path log = scratch.resolve("output.txt");
        ProcessBuilder builder =
                new ProcessBuilder(command(launch)).redirectErrorStream(true).redirectOutput(log.toFile());
        try {
            long start = System.nanoTime();
            Process process = builder.start();
            boolean ended = process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS);
            long nanos = System.nanoTime() - start;
            process.destroyForcibly();
            String output = new String(Files.readAllBytes(log), UTF_8);
            if (!ended || process.exitValue() != 0) {
                throw new IllegalStateException(launch + (ended ? " failed\n" : " hung\n") + output);
            }
            if (settings.verbose()) {
                System.err.println(String.join(" ", builder.command()) + "\n" + output + nanos / 1_000_000 + " ms");
            }
            return new Outcome((double) nanos, output);
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException("Cannot run " + launch, e);
        }
    }

    private List<String> command(Launch launch) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(launch.agent().flags());
        command.addAll(launch.flags());
        command.addAll(settings.jvmFlags());
        command.add("-cp");
        command.add(Jars.classPath(Stream.concat(Stream.of(Jars.benchmarks()), launch.classPath().stream())));
        command.add(launch.main().getName());
        command.addAll(launch.args());
        return command;
    }
}
