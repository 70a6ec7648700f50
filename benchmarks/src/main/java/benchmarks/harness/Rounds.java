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
    }

    public Figure median(ToDoubleFunction<Round> figure) {
        return Figure.median(all.stream().mapToDouble(figure));
    }

    public Figure time(Launch launch) {
        return median(round -> round.nanos(launch));
    }

    public Figure ratio(Launch launch, Launch peer) {
        return median(round -> round.nanos(launch) / round.nanos(peer));
    }

    public Figure number(Launch launch, String name) {
        return median(round -> round.of(launch).number(name));
    }

    /** Fails unless every run of the launch printed this number. */
    public void expect(Launch launch, String name, double expected) {
        for (Round round : all) {
            double actual = round.of(launch).number(name);
            if (actual != expected) {
                throw new IllegalStateException(launch + " printed " + name + "=" + actual + ", not " + expected);
            }
        }
    }
}
