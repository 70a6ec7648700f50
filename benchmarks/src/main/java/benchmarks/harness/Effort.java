package benchmarks.harness;

/** How long to measure. */
public enum Effort {
    /** Shows only that every row runs. Its figures mean nothing. */
    SMOKE(1, 0.02, 1, 1, 0, 10),
    QUICK(1, 0.5, 1, 11, 10, 200),
    FULL(3, 1, 5, 31, 30, 1_000);

    /** JVMs for each JMH benchmark. */
    final int forks;

    /** Multiplies the times of warm-up and measurement. */
    private final double scale;

    /** Whole processes run in rounds: at least this many, then on to the most, while the seconds last. */
    final int leastRounds;

    final int mostRounds;
    final int secondsForRounds;
    private final int generatedClasses;

    Effort(int forks, double scale, int leastRounds, int mostRounds, int secondsForRounds, int generatedClasses) {
        this.forks = forks;
        this.scale = scale;
        this.leastRounds = leastRounds;
        this.mostRounds = mostRounds;
        this.secondsForRounds = secondsForRounds;
        this.generatedClasses = generatedClasses;
    }

    /** The time to spend where the full form spends this much. */
    public long millis(long fullMillis) {
        return Math.round(fullMillis * scale);
    }

    /** The smaller of the two numbers of classes that show how weaving scales. */
    public int generatedClasses() {
        return generatedClasses;
    }
}
