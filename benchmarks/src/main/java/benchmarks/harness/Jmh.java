package benchmarks.harness;

import benchmarks.ServerThreads;
import benchmarks.harness.Trial.Callers;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/**
 * Runs trials in JMH forks that are alive together and take turns, one short iteration at a time, since a shared
 * machine's speed drifts by a third within seconds. Each turn of a fork runs on the next of its {@link ServerThreads}.
 *
 * @param forks the JVMs for each trial, which differ with what the JIT happens to make of the same code
 */
public record Jmh(Settings settings, int forks) implements Meter<Trial> {
    private static final TimeValue TURN = TimeValue.milliseconds(40);

    /** The turns of the warm-up, and then of the measurement. A fork's JIT also works while the others have theirs. */
    private static final int TURNS = 2 * ServerThreads.POOL_SIZE;

    static {
        System.setProperty("jmh.ignoreLock", "true"); // JMH refuses by default to run beside itself.
    }

    @Override
    public Map<Trial, CompletableFuture<Samples>> measure(Collection<Trial> trials) {
        Map<Trial, CompletableFuture<Samples>> results = new HashMap<>();
        for (int i = 0; i < forks; i++) {
            List<Fork> alive = new ArrayList<>();
            for (Trial trial : trials) {
                Fork fork = new Fork(trial);
                fork.start(options(trial), settings.verbose());
                alive.add(fork);
                results.merge(trial, fork.samples(), (first, next) -> first.thenCombine(next, Samples::followedBy));
            }
            alive.removeIf(fork -> !fork.awaitRequest());
            while (!alive.isEmpty()) {
                alive.removeIf(fork -> !fork.takeTurn());
            }
        }
        return results;
    }

    private ChainedOptionsBuilder options(Trial trial) {
        List<String> flags = new ArrayList<>(List.of(
                "-Xms256m",
                "-Xmx256m",
                "-XX:+AlwaysPreTouch",
                "-Djmh.executor=CUSTOM",
                "-Djmh.executor.class=" + ServerThreads.class.getName(),
                "-D" + ServerThreads.VIRTUAL + "=" + (trial.callers() == Callers.VIRTUAL_THREADS)));
        flags.addAll(trial.agent().flags());
        flags.addAll(settings.jvmFlags());
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(Pattern.quote(trial.benchmark().getName() + "." + trial.method()) + "$")
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .threads(trial.callers() == Callers.TWO_POOL_THREADS_AT_ONCE ? 2 : 1)
                .forks(1)
                .jvmArgs(flags.toArray(String[]::new))
                .warmupIterations(settings.scaled(TURNS))
                .warmupTime(TURN)
                .measurementIterations(settings.scaled(TURNS))
                .measurementTime(TURN)
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true);
        trial.parameters().forEach(options::param);
        return options;
    }
}
