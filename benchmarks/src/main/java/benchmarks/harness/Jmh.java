package benchmarks.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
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
                    iterations.computeIfAbsent(trial, key -> new ArrayList<>()).addAll(fork(trial));
                }
            }
        }
        iterations.forEach((trial, results) -> costs.put(trial, summarise(results)));
    }

    private Collection<IterationResult> fork(Trial trial) {
        System.err.println("  " + trial);
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        PrintStream out = settings.verbose() ? System.err : new PrintStream(log, true, UTF_8);
        try {
            return new Runner(options(trial), OutputFormatFactory.createFormatInstance(out, VerboseMode.NORMAL))
                    .runSingle()
                    .getAggregatedResult()
                    .getIterationResults();
        } catch (RunnerException e) {
            throw new IllegalStateException(trial + " failed\n" + log.toString(UTF_8), e);
        }
    }

    private Options options(Trial trial) {
        List<String> flags = new ArrayList<>(List.of("-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch"));
        flags.addAll(trial.agent().flags(scratch));
        flags.addAll(settings.jvmFlags());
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
                .measurementIterations(ITERATIONS)
                .measurementTime(TimeValue.milliseconds(effort.millis(trial.measuredMillis()) / ITERATIONS))
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .build();
    }

    private static Cost summarise(List<IterationResult> iterations) {
        return new Cost(
                Figure.mean(iterations.stream()
                        .mapToDouble(one -> one.getPrimaryResult().getScore())),
                Figure.mean(iterations.stream().mapToDouble(Jmh::bytes)).value());
    }

    private static double bytes(IterationResult iteration) {
        var allocation = iteration.getSecondaryResults().get("gc.alloc.rate.norm");
        return Objects.requireNonNull(allocation, "The GC profiler gave no allocation")
                .getScore();
    }
}
