package benchmarks.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import benchmarks.jmh.TakesTurns;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs trials in JMH forks with the GC profiler. A trial is measured once, however many rows use it. */
public final class Jmh {
    private static final int WARM_UP_ITERATIONS = 4;
    private static final int ITERATIONS = 6;
    private static final int PAIRED_ITERATIONS = 80;

    static {
        System.setProperty("jmh.ignoreLock", "true"); // Paired forks are alive together.
    }

    private final Settings settings;
    private final Scratch scratch;
    private final Map<Trial, Cost> costs = new HashMap<>();

    public Jmh(Settings settings, Scratch scratch) {
        this.settings = settings;
        this.scratch = scratch;
    }

    public Cost cost(Trial trial) {
        measureInTurn(trial);
        return Objects.requireNonNull(costs.get(trial));
    }

    /** Alternates the forks of the trials, so that a drift in the machine's speed falls on them all. */
    public void measureInTurn(Trial... trials) {
        Map<Trial, List<IterationResult>> iterations = new LinkedHashMap<>();
        for (int fork = 0; fork < settings.effort().forks; fork++) {
            for (Trial trial : trials) {
                if (!costs.containsKey(trial)) {
                    iterations
                            .computeIfAbsent(trial, key -> new ArrayList<>())
                            .addAll(run(trial, options(trial, ITERATIONS)));
                }
            }
        }
        iterations.forEach((trial, results) -> costs.put(trial, summarise(results)));
    }

    /**
     * Keeps a fork of each trial alive, and alternates their iterations, which are short. A shared machine's speed drifts
     * by more within seconds than two nearly equal trials differ.
     */
    public Pairs measureInPairs(Trial trial, Trial peer) {
        String turns = "-D" + TakesTurns.LOCK + "=" + scratch.resolve("turns");
        List<IterationResult> own = new ArrayList<>();
        List<IterationResult> peers = new ArrayList<>();
        for (int fork = 0; fork < settings.effort().forks; fork++) {
            Options peerOptions = options(peer, PAIRED_ITERATIONS, turns);
            var other = CompletableFuture.supplyAsync(() -> run(peer, peerOptions));
            own.addAll(run(trial, options(trial, PAIRED_ITERATIONS, turns)));
            peers.addAll(other.join());
        }
        Figure ratio =
                Figure.median(IntStream.range(0, own.size()).mapToDouble(i -> nanos(own.get(i)) / nanos(peers.get(i))));
        return new Pairs(median(own), median(peers), ratio);
    }

    private Collection<IterationResult> run(Trial trial, Options options) {
        System.err.println("  " + trial);
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        PrintStream out = settings.verbose() ? System.err : new PrintStream(log, true, UTF_8);
        try {
            return new Runner(options, OutputFormatFactory.createFormatInstance(out, VerboseMode.NORMAL))
                    .runSingle()
                    .getAggregatedResult()
                    .getIterationResults();
        } catch (RunnerException e) {
            throw new IllegalStateException(trial + " failed\n" + log.toString(UTF_8), e);
        }
    }

    private Options options(Trial trial, int iterations, String... moreFlags) {
        List<String> flags = new ArrayList<>(List.of("-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch"));
        flags.addAll(trial.agent().flags(scratch));
        flags.addAll(settings.jvmFlags());
        flags.addAll(List.of(moreFlags));
        Effort effort = settings.effort();
        return new OptionsBuilder()
                .include(Pattern.quote(trial.benchmark().getName() + "." + trial.method()) + "$")
                .param("variant", trial.variant().name())
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .threads(trial.threads())
                .forks(1)
                .jvmArgs(flags.toArray(String[]::new))
                .warmupIterations(WARM_UP_ITERATIONS)
                .warmupTime(TimeValue.milliseconds(effort.millis(trial.warmUpSeconds() * 1_000L) / WARM_UP_ITERATIONS))
                .measurementIterations(iterations)
                .measurementTime(TimeValue.microseconds(effort.millis(trial.measuredMillis()) * 1_000 / iterations))
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .build();
    }

    private static Cost summarise(List<IterationResult> iterations) {
        return new Cost(
                Figure.mean(iterations.stream().mapToDouble(Jmh::nanos)),
                Figure.mean(iterations.stream().mapToDouble(Jmh::bytes)).value());
    }

    private static Cost median(List<IterationResult> iterations) {
        return new Cost(
                Figure.median(iterations.stream().mapToDouble(Jmh::nanos)),
                Figure.median(iterations.stream().mapToDouble(Jmh::bytes)).value());
    }

    private static double nanos(IterationResult iteration) {
        return iteration.getPrimaryResult().getScore();
    }

    private static double bytes(IterationResult iteration) {
        var allocation = iteration.getSecondaryResults().get("gc.alloc.rate.norm");
        return Objects.requireNonNull(allocation, "The GC profiler gave no allocation")
                .getScore();
    }
}
