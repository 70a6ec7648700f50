package benchmarks.rows;

import static benchmarks.rows.CallRows.call;
import static benchmarks.rows.Comparison.Target.atMost;
import static benchmarks.rows.Comparison.Target.noBytesAndAtMost;

import benchmarks.harness.Agent;
import benchmarks.harness.Pace;
import benchmarks.harness.Settings;
import benchmarks.harness.Trial;
import benchmarks.jmh.OneCall.Variant;
import benchmarks.rows.Comparison.Peer;
import benchmarks.rows.Comparison.Target;
import java.util.List;

/** A user's aspect run by Hookweave, and Hookweave run by AspectJ's weaver with no agent of its own. */
final class AspectRows {
    private AspectRows() {}

    static List<Row> rows(Settings settings) {
        return Group.of(settings, Pace.ONE_METHOD, comparisons());
    }

    private static List<Comparison> comparisons() {
        String around = "An `@Around` through `aspect(...)`, on one object";
        Trial aspect = call(Variant.ASPECT, Agent.SUBJECTS_AS_OWN_CODE);
        Peer spring = new Peer("the same under Spring AOP", call(Variant.SPRING_ASPECT, Agent.NONE));
        Peer stock =
                new Peer("the same under the stock weaver", call(Variant.STOCK_ASPECT, Agent.stockAspectj("around")));

        String idleWork = "An idle method under AspectJ's weaver";
        Trial idle = call(Variant.IDLE, Agent.stockAspectj("interception"));
        Trial before = call(Variant.BEFORE, idle.agent());
        Agent guarded = Agent.stockAspectj("adder");
        Peer textbook = new Peer("the textbook aspect", call(Variant.STOCK_ASPECT, guarded));
        Peer off = new Peer("the textbook aspect, switched off", call(Variant.STOCK_ASPECT_SWITCHED_OFF, guarded));
        return List.of(
                new Comparison("aspect-spring", around, aspect, spring, atMost(0.4)),
                new Comparison("aspect-stock", around, aspect, stock, atMost(1)),
                new Comparison("weaver-idle", idleWork, idle, textbook, noBytesAndAtMost(0.1)),
                new Comparison("weaver-idle-off", idleWork, idle, off, noBytesAndAtMost(0.1)),
                new Comparison("weaver-before", "One `before` under AspectJ's weaver", before, textbook, Target.NONE));
    }
}
