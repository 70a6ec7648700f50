package benchmarks.rows;

import benchmarks.harness.Samples;
import org.jspecify.annotations.Nullable;

/**
 * One figure. A peer is a row too.
 *
 * @param name selects it on the command line
 * @param label its first cell in {@code docs/performance.md}, which no other row has
 * @param number which of the subject's numbers it shows
 */
record Row<S>(
        String name,
        String label,
        S subject,
        String number,
        Unit unit,
        @Nullable Row<S> peer,
        Limit limit) {
    /** Shows the time of one call, or of a whole program. */
    static <S> Row<S> of(String name, String label, S subject) {
        return new Row<>(name, label, subject, Samples.NANOS, Unit.TIME, null, Limit.NONE);
    }

    static <S> Row<S> ofHookweave(String name, String label, S subject) {
        return of(name, "**Hookweave:** " + label, subject);
    }

    Row<S> showing(String number, Unit unit) {
        return new Row<>(name, label, subject, number, unit, peer, limit);
    }

    Row<S> beside(Row<S> peer) {
        return new Row<>(name, label, subject, number, unit, peer, limit);
    }

    Row<S> within(Limit limit) {
        return new Row<>(name, label, subject, number, unit, peer, limit);
    }
}
