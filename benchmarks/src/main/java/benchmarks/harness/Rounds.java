package benchmarks.harness;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/** Interleaved runs. Figures are worked out inside each round, whose runs lie close in time, and then their median. */
public record Rounds(List<Round> all) {
    /** One run of every launch. */
    public record Round(Map<Launch, Outcome> outcomes) {
        public Outcome of(Launch launch) {
            return Objects.requireNonNull(outcomes.get(launch));
        }

        public double nanos(Launch launch) {
            return of(launch).nanos();
        }

        public double number(Launch launch, String name) {
            return of(launch).number(name);
        }
    }

    public Figure median(ToDoubleFunction<Round> figure) {
        return Figure.median(all.stream().mapToDouble(figure));
    }

    public Figure ratio(ToDoubleFunction<Round> figure, ToDoubleFunction<Round> peer) {
        return median(round -> figure.applyAsDouble(round) / peer.applyAsDouble(round));
    }

    public Figure number(Launch launch, String name) {
        return median(round -> round.number(launch, name));
    }

    /** Fails unless every run of these launches printed this line. */
    public void expectLine(String line, Launch... launches) {
        for (Round round : all) {
            for (Launch launch : launches) {
                String output = round.of(launch).output();
                if (output.lines().noneMatch(line::equals)) {
                    throw new IllegalStateException(launch + " did not print " + line + "\n" + output);
                }
            }
        }
    }
}
