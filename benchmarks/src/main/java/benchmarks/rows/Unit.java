package benchmarks.rows;

import java.math.BigDecimal;
import java.math.MathContext;

/** How a figure is written. Times are measured in nanoseconds, and sizes in bytes. */
enum Unit {
    TIME,
    SIZE,
    COUNT,
    RATIO;

    String format(double value) {
        return switch (this) {
            case TIME -> scaled(value, " ns", " µs", " ms");
            case SIZE -> scaled((double) Math.round(value), " B", " KB", " MB");
            case COUNT -> rounded(value);
            case RATIO -> rounded(value) + "x";
        };
    }

    private static String scaled(double value, String ones, String thousands, String millions) {
        if (value < 1e3) {
            return rounded(value) + ones;
        }
        return value < 1e6 ? rounded(value / 1e3) + thousands : rounded(value / 1e6) + millions;
    }

    private static String rounded(double value) {
        return new BigDecimal(value).round(new MathContext(3)).toPlainString();
    }
}
