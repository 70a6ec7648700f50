package benchmarks.harness;

/**
 * How long each JMH fork of a group warms up, and how long it is then measured.
 *
 * @param forks the JVMs for each trial. Two JVMs that run the same code differ by a few percent, with what the JIT
 *     happens to make of it, so a tight limit needs several.
 */
public record Pace(int warmUpMillis, int measuredMillis, int forks) {
    public static final Pace ONE_METHOD = new Pace(800, 1_000, 1);
}
