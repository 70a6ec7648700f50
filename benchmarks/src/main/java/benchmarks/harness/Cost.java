package benchmarks.harness;

import java.util.Locale;

/** The time and the allocation of one operation. */
public record Cost(Figure nanos, double bytes) {
    /** JMH's own allocation, spread over the calls, stays far below this. */
    public boolean allocatesNothing() {
        return bytes < 0.05;
    }

    public Figure over(Cost other) {
        return nanos.over(other.nanos);
    }

    @Override
    public String toString() {
        String format = allocatesNothing() || bytes >= 1 ? "%s, %,.0f B" : "%s, %.2f B";
        return String.format(Locale.ROOT, format, nanos.asTime(), bytes);
    }
}
