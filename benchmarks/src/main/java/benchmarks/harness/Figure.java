package benchmarks.harness;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.DoubleStream;
import org.openjdk.jmh.util.ListStatistics;

/** A measured value and its error, which is NaN where there were too few samples to tell. */
public record Figure(double value, double error) {
    /** The mean and its 95% confidence interval. */
    public static Figure mean(DoubleStream samples) {
        ListStatistics statistics = new ListStatistics(samples.toArray());
        return new Figure(statistics.getMean(), statistics.getMeanErrorAt(0.95));
    }

    /** The median and half the range between the quartiles. */
    public static Figure median(DoubleStream samples) {
        ListStatistics statistics = new ListStatistics(samples.toArray());
        double spread = (statistics.getPercentile(75) - statistics.getPercentile(25)) / 2;
        return new Figure(statistics.getPercentile(50), statistics.getN() > 1 ? spread : Double.NaN);
    }

    /** The ratio of two independent figures. */
    public Figure over(Figure other) {
        double ratio = value / other.value;
        return new Figure(ratio, ratio * Math.hypot(error / value, other.error / other.value));
    }

    public boolean overlaps(Figure other) {
        return Math.abs(value - other.value) <= error + other.error;
    }

    /** Takes the value as nanoseconds, and picks a unit that suits it. */
    public String asTime() {
        if (value < 1e3) {
            return in(1, " ns");
        }
        return value < 1e6 ? in(1e3, " us") : in(1e6, " ms");
    }

    public String asRatio() {
        return in(1, "x");
    }

    public String in(double divisor, String unit) {
        BigDecimal rounded = new BigDecimal(value / divisor).round(new MathContext(3));
        String spread = Double.isNaN(error)
                ? ""
                : " +/- "
                        + new BigDecimal(error / divisor)
                                .round(new MathContext(2))
                                .toPlainString();
        return rounded.toPlainString() + spread + unit;
    }
}
