package benchmarks.rows;

import benchmarks.harness.Samples;
import java.util.Arrays;
import java.util.function.Predicate;

/** What a row must show, in words and as a test. */
record Limit(String text, Predicate<Reading> test) {
    static final Limit NONE = new Limit("", reading -> true);

    /** JMH's own allocation, spread over the calls, stays below this many bytes. */
    private static final double NO_BYTES = 0.05;

    /** A row's figure, the bytes of one call, and the ratio to the peer in each pair of JVMs. */
    @SuppressWarnings("ArrayRecordComponent")
    record Reading(double figure, double bytes, double[] ratios) {
        double ratio() {
            return Samples.median(ratios);
        }
    }

    static Limit times(double most) {
        return new Limit(most + "x", reading -> reading.ratio() <= most);
    }

    static Limit timesInEveryFork(double most) {
        return new Limit(
                most + "x in every fork",
                reading -> Arrays.stream(reading.ratios()).allMatch(ratio -> ratio <= most));
    }

    static Limit atLeastTimes(double least) {
        return new Limit("at least " + least + "x", reading -> reading.ratio() >= least);
    }

    static Limit of(double most, Unit unit) {
        return new Limit(unit.format(most), reading -> reading.figure() <= most);
    }

    static Limit nanosMoreThanPeer(int most) {
        return new Limit(most + " ns more", reading -> reading.figure() * (1 - 1 / reading.ratio()) <= most);
    }

    Limit andNoBytes() {
        return new Limit(text + ", 0 B", test.and(reading -> reading.bytes() < NO_BYTES));
    }
}
