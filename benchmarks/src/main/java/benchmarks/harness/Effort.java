package benchmarks.harness;

/** How long to measure. Each row states its times for the default effort, and the other efforts derive theirs. */
public enum Effort {
    /** Shows only that every row runs. Its figures mean nothing. */
    SMOKE(0, 10),
    QUICK(0.3, 100),
    DEFAULT(1, 200),
    THOROUGH(5, 500);

    /** Multiplies the time for which whole processes run in rounds. */
    final double roundsFactor;

    private final int generatedClasses;

    Effort(double roundsFactor, int generatedClasses) {
        this.roundsFactor = roundsFactor;
        this.generatedClasses = generatedClasses;
    }

    Pace adjust(Pace pace) {
        return switch (this) {
            case SMOKE -> new Pace(0, 0, 1);
            case QUICK -> new Pace(Math.min(pace.warmUpMillis(), 2_500), Math.min(pace.measuredMillis(), 1_000), 1);
            case DEFAULT -> pace;
            case THOROUGH -> new Pace(2 * pace.warmUpMillis(), 2 * pace.measuredMillis(), 3 * pace.forks());
        };
    }

    /** The smaller of the two numbers of classes that show how registration scales. */
    public int generatedClasses() {
        return generatedClasses;
    }
}
