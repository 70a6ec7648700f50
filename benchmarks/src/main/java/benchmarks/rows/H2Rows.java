package benchmarks.rows;

import benchmarks.harness.Agent;
import benchmarks.harness.Launch;
import benchmarks.harness.Processes;
import benchmarks.harness.Settings;
import benchmarks.programs.H2AtWork;
import benchmarks.programs.H2AtWork.Variant;
import java.util.List;

/** An update and a query with every method of H2 intercepted. The JIT needs half a minute for so much code. */
final class H2Rows {
    private H2Rows() {}

    static List<Group<Launch>> groups(Settings settings) {
        Processes once = new Processes(settings, 1);
        return List.of(
                new Group<>(once, rows("h2-", "", 0, Limit.NONE, Limit.times(1))),
                new Group<>(once, rows("extra-warm-h2-", ", warm", 35, Limit.times(0.15), Limit.times(0.5))));
    }

    private static List<Row<Launch>> rows(String prefix, String suffix, int warmUpSeconds, Limit before, Limit around) {
        record Rows(String prefix, String suffix, int warmUpSeconds) {
            Row<Launch> of(String name, String label, Agent agent, Variant variant) {
                Launch launch =
                        Launch.of(agent, H2AtWork.class, variant, warmUpSeconds).withLibraries("h2");
                return Row.of(prefix + name, label + suffix, launch).showing("operation", Unit.TIME);
            }
        }
        Rows rows = new Rows(prefix, suffix, warmUpSeconds);
        Row<Launch> textbook =
                rows.of("textbook", "The textbook aspect on every method", Agent.aspectj("h2"), Variant.TEXTBOOK);
        return List.of(
                rows.of("plain", "H2 with no agent", Agent.NONE, Variant.PLAIN),
                rows.of("before", "**Hookweave:** `before` on every method", Agent.HOOKWEAVE, Variant.BEFORE)
                        .beside(textbook)
                        .within(before),
                rows.of("around", "**Hookweave:** `around` on every method", Agent.HOOKWEAVE, Variant.AROUND)
                        .beside(textbook)
                        .within(around));
    }
}
