package benchmarks.rows;

import benchmarks.harness.Figure;

/** Whether a line meets its target. */
enum Verdict {
    NO_TARGET(""),
    MET("met"),
    WITHIN_ERROR("missed, within the error"),
    MISSED("**missed**"),
    FAILED("**failed to run**");

    private final String text;

    Verdict(String text) {
        this.text = text;
    }

    static Verdict atMost(Figure figure, double limit) {
        if (figure.value() <= limit) {
            return MET;
        }
        return figure.value() - figure.error() <= limit ? WITHIN_ERROR : MISSED;
    }

    static Verdict of(boolean met) {
        return met ? MET : MISSED;
    }

    @Override
    public String toString() {
        return text;
    }
}
