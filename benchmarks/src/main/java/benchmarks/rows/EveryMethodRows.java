package benchmarks.rows;

import benchmarks.harness.Agent;
import benchmarks.harness.Pace;
import benchmarks.harness.Settings;
import benchmarks.harness.Trial;
import benchmarks.jmh.H2UpdateAndQuery;
import benchmarks.jmh.Library;
import benchmarks.rows.Comparison.Peer;
import benchmarks.rows.Comparison.Target;
import java.util.List;

/** An update and a query with every method of H2 intercepted. The JIT needs many seconds for so much code. */
final class EveryMethodRows {
    private static final Peer TEXTBOOK = new Peer(
            "the textbook aspect", Trial.of(H2UpdateAndQuery.class, Library.TEXTBOOK, Agent.stockAspectj("h2")));

    private EveryMethodRows() {}

    static List<Row> rows(Settings settings) {
        return Group.of(
                settings,
                new Pace(36_000, 1_600, 1),
                List.of(
                        step("before", Library.BEFORE_EVERY_METHOD, 0.15),
                        step("after", Library.AFTER_EVERY_METHOD, 0.2),
                        step("around", Library.AROUND_EVERY_METHOD, 0.5)));
    }

    private static Comparison step(String step, Library variant, double limit) {
        Trial trial = Trial.of(H2UpdateAndQuery.class, variant, Agent.HOOKWEAVE);
        return new Comparison(
                "h2-" + step, "Every method of H2: `" + step + "`", trial, TEXTBOOK, Target.atMost(limit));
    }
}
