package benchmarks.harness;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.DoubleStream;
import org.openjdk.jmh.util.ListStatistics;

/** A measured value and its error, which is NaN where there were too few samples to tell. */
public record Figure(double value, double error) {
    /** The median and its 95% confidence interval, estimated from the quartiles as for the notch of a box plot. */
    public static Figure median(DoubleStream samples) {
        ListStatistics statistics = new ListStatistics(samples.toArray());
        double quartileRange = statistics.getPercentile(75) - statistics.getPercentile(25);
        double error =
                statistics.getN() > 2 ? 1.57 * quartileRange / Math.sqrt((double) statistics.getN()) : Double.NaN;
        return new Figure(statistics.getPercentile(50), error);
    }

    /** Takes the value as nanoseconds, and picks a unit that suits it. */
    public String asTime() {
        if (value < 1e3) {
            return in(1, " ns");
        }
        return value < 1e6 ? in(1e3, " us") : in(1e6, " ms");
    }

    public String asRatio() {
        return rounded(value, 3) + "x" + (error > 0 ? " +/- " + rounded(error, 2) : "");
    }

    public String in(double divisor, String unit) {
        return rounded(value / divisor, 3) + unit;
    }

    private static String rounded(double number, int digits) {
        return new BigDecimal(number).round(new MathContext(digits)).toPlainString();
    }
}
