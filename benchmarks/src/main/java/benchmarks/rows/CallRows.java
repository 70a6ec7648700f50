package benchmarks.rows;

import static benchmarks.harness.Agent.HOOKWEAVE;
import static benchmarks.harness.Agent.SUBJECTS_AS_OWN_CODE;
import static benchmarks.rows.Comparison.Target.atMost;
import static benchmarks.rows.Comparison.Target.noBytesAndAtMost;

import benchmarks.harness.Agent;
import benchmarks.harness.Pace;
import benchmarks.harness.Settings;
import benchmarks.harness.Trial;
import benchmarks.jmh.OneCall;
import benchmarks.jmh.OneCall.Variant;
import benchmarks.rows.Comparison.Peer;
import benchmarks.rows.Comparison.Target;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The cost of one intercepted call, under Hookweave and under its peers. */
final class CallRows {
    private static final Trial BEFORE = call(Variant.BEFORE, HOOKWEAVE);
    private static final Trial AROUND = call(Variant.AROUND, HOOKWEAVE);
    private static final Trial WITH_FIELD = call(Variant.OBJECT_WITH_FIELD, SUBJECTS_AS_OWN_CODE);
    private static final Peer GUICE = new Peer("Guice", call(Variant.GUICE, Agent.NONE));

    private CallRows() {}

    static List<Row> rows(Settings settings) {
        List<Comparison> all = new ArrayList<>(hooks());
        all.addAll(modifiers());
        all.addAll(peers());
        Path earlierJar = settings.earlierJar();
        if (earlierJar != null) {
            all.addAll(earlier(Agent.earlier(earlierJar)));
        }
        return Group.of(settings, Pace.ONE_METHOD, all);
    }

    static Trial call(Variant variant, Agent agent) {
        return Trial.of(OneCall.class, variant, agent);
    }

    private static List<Comparison> hooks() {
        Trial withoutField = call(Variant.OBJECT_WITHOUT_FIELD, HOOKWEAVE);
        Trial bystander = call(Variant.BYSTANDER, SUBJECTS_AS_OWN_CODE);
        Trial ten = call(Variant.TEN_CALLBACKS, HOOKWEAVE);
        return List.of(
                hook("call-before", "One `before`, class-wide", BEFORE, 0.3),
                hook("call-after", "One `after` that reads the result", call(Variant.AFTER, HOOKWEAVE), 0.3),
                hook("call-around", "One `around` that proceeds", AROUND, 0.5),
                hook("call-typed", "One typed `before` through `Hooks.of`", call(Variant.TYPED, HOOKWEAVE), 0.5),
                new Comparison("call-ten", "Ten callbacks on one method", ten, new Peer("one", BEFORE), atMost(10)),
                hook("object-field", "One `before` on one object, with the field", WITH_FIELD, 0.5),
                hook("object-table", "One `before` on one object, without the field", withoutField, 0.5),
                hook("object-bystander", "An unhooked object while another is hooked", bystander, 0.2));
    }

    private static List<Comparison> modifiers() {
        Trial nonReentrant = call(Variant.NON_REENTRANT, HOOKWEAVE);
        Trial inside = call(Variant.INSIDE, HOOKWEAVE).calling("callThroughDelegate");
        return List.of(
                hook("modifier-times", "One `before` under `times`", call(Variant.TIMES, HOOKWEAVE), 1.5),
                hook("modifier-outermost", "One `before` under `outermost`", call(Variant.OUTERMOST, HOOKWEAVE), 1.5),
                hook("modifier-nonreentrant", "One `before` under `nonReentrant`", nonReentrant, 1.5),
                hook("modifier-inside", "One `before` under `inside`, with the outer call", inside, 1.5));
    }

    private static List<Comparison> peers() {
        return List.of(
                peer("peer-advice", "Byte Buddy's inlined `Advice`", Variant.BYTE_BUDDY, Agent.BYTE_BUDDY, atMost(2)),
                peer("peer-byteman", "a compiled Byteman rule", Variant.BYTEMAN, Agent.BYTEMAN, Target.NONE),
                peer("peer-plain", "a plain call", Variant.PLAIN, Agent.NONE, Target.NONE),
                peer("peer-listeners", "a listener list in the method", Variant.LISTENERS, Agent.NONE, Target.NONE),
                peer("peer-spring", "a Spring AOP interceptor", Variant.SPRING, Agent.NONE, Target.NONE),
                peer("peer-mockito", "a Mockito spy", Variant.MOCKITO, Agent.BYTE_BUDDY, Target.NONE));
    }

    private static List<Comparison> earlier(Agent agent) {
        return List.of(
                earlier("earlier-before", "One `before`, class-wide", BEFORE, agent),
                earlier("earlier-around", "One `around` that proceeds", AROUND, agent));
    }

    private static Comparison hook(String name, String work, Trial trial, double limit) {
        return new Comparison(name, work, trial, GUICE, noBytesAndAtMost(limit));
    }

    private static Comparison peer(String name, String peerName, Variant variant, Agent agent, Target target) {
        return new Comparison(
                name, "One `before`, class-wide", BEFORE, new Peer(peerName, call(variant, agent)), target);
    }

    private static Comparison earlier(String name, String work, Trial trial, Agent agent) {
        return new Comparison(name, work, trial, new Peer(agent.name(), trial.under(agent)), noBytesAndAtMost(1));
    }
}
