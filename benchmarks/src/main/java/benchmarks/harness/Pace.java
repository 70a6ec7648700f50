package benchmarks.harness;

/** How long each JMH fork of a group warms up, and how long it is then measured. */
public record Pace(int warmUpMillis, int measuredMillis) {
    public static final Pace ONE_METHOD = new Pace(800, 1_000);
}
