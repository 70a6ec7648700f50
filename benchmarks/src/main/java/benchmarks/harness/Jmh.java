package benchmarks.harness;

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
 * Runs a group of trials in JMH forks that are alive together and take turns, one short iteration at a time. A shared
 * machine's speed drifts by a third within seconds, and this way the drift falls on a trial and its peer alike.
 */
public final class Jmh {
    private static final int WARM_UP_ITERATIONS = 10;
    private static final int ITERATION_MILLIS = 40;
    private static final String CLASS_PATH = "java.class.path";

    static {
        System.setProperty("jmh.ignoreLock", "true"); // JMH refuses by default to run beside itself.
    }

    private final Settings settings;

    public Jmh(Settings settings) {
        this.settings = settings;
    }

    /** A trial that fails has a failed future, and does not stop the others. */
    public Map<Trial, CompletableFuture<Samples>> measure(Collection<Trial> trials, Pace pace) {
        Map<Trial, CompletableFuture<Samples>> results = new HashMap<>();
        Pace adjusted = settings.effort().adjust(pace);
        for (int i = 0; i < adjusted.forks(); i++) {
            List<Fork> forks = new ArrayList<>();
            for (Trial trial : trials) {
                Fork fork = start(trial, adjusted);
                forks.add(fork);
                results.merge(trial, fork.samples(), (first, next) -> first.thenCombine(next, Samples::followedBy));
            }
            forks.removeIf(fork -> !fork.awaitRequest());
            while (!forks.isEmpty()) {
                forks.removeIf(fork -> !fork.takeTurn());
            }
        }
        return results;
    }

    /** JMH has no option for a fork's class path: it passes on what the system property holds at that moment. */
    private Fork start(Trial trial, Pace pace) {
        String classPath = System.getProperty(CLASS_PATH);
        System.setProperty(CLASS_PATH, Jars.everythingWith(trial.agent().hookweaveJar()));
        try {
            Fork fork = new Fork(trial);
            fork.start(options(trial, pace), settings.verbose());
            return fork;
        } finally {
            System.setProperty(CLASS_PATH, classPath);
        }
    }

    private ChainedOptionsBuilder options(Trial trial, Pace pace) {
        List<String> flags = new ArrayList<>(List.of("-Xms256m", "-Xmx256m", "-XX:+AlwaysPreTouch"));
        flags.addAll(trial.agent().flags());
        flags.addAll(settings.jvmFlags());
        return new OptionsBuilder()
                .include(Pattern.quote(trial.benchmark().getName() + "." + trial.method()) + "$")
                .param("variant", trial.variant().name())
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .threads(trial.threads())
                .forks(1)
                .jvmArgs(flags.toArray(String[]::new))
                .warmupIterations(pace.warmUpMillis() == 0 ? 0 : WARM_UP_ITERATIONS)
                .warmupTime(TimeValue.milliseconds(pace.warmUpMillis() / WARM_UP_ITERATIONS))
                .measurementIterations(Math.max(3, pace.measuredMillis() / ITERATION_MILLIS))
                .measurementTime(TimeValue.milliseconds(ITERATION_MILLIS))
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true);
    }
}
