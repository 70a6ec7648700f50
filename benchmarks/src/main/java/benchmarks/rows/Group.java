package benchmarks.rows;

import benchmarks.harness.Jmh;
import benchmarks.harness.Pace;
import benchmarks.harness.Samples;
import benchmarks.harness.Settings;
import benchmarks.harness.Trial;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Comparisons that share trials. The first row to be run measures the trials of all selected rows, each once. */
final class Group {
    private final Settings settings;
    private final Pace pace;
    private final List<Comparison> comparisons;
    private @Nullable Map<Trial, CompletableFuture<Samples>> results;

    private Group(Settings settings, Pace pace, List<Comparison> comparisons) {
        this.settings = settings;
        this.pace = pace;
        this.comparisons = comparisons;
    }

    static List<Row> of(Settings settings, Pace pace, List<Comparison> comparisons) {
        Group group = new Group(settings, pace, comparisons);
        return comparisons.stream()
                .map(comparison -> Row.single(comparison.name(), () -> group.line(comparison)))
                .toList();
    }

    private Line line(Comparison comparison) {
        return comparison.line(
                samples(comparison.trial()), samples(comparison.peer().trial()));
    }

    private Samples samples(Trial trial) {
        if (results == null) {
            List<Trial> trials = comparisons.stream()
                    .filter(comparison -> settings.selects(comparison.name()))
                    .flatMap(comparison ->
                            Stream.of(comparison.trial(), comparison.peer().trial()))
                    .distinct()
                    .toList();
            System.err.println("Forks of " + trial.benchmark().getSimpleName() + ": " + trials.size());
            results = new Jmh(settings).measure(trials, pace);
        }
        return Objects.requireNonNull(results.get(trial)).join();
    }
}
