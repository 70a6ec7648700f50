package benchmarks.rows;

import static benchmarks.harness.Agent.ON_SUBJECTS;

import benchmarks.harness.Agent;
import benchmarks.harness.Cost;
import benchmarks.harness.Figure;
import benchmarks.harness.Jmh;
import benchmarks.harness.Trial;
import benchmarks.jmh.H2UpdateAndQuery;
import benchmarks.jmh.Library;
import benchmarks.jmh.ManyObjects;
import benchmarks.jmh.OneCall;
import benchmarks.jmh.OneCall.Variant;
import benchmarks.jmh.SharedMethod;
import java.util.List;

/** The cost of an intercepted call, under Hookweave and under its peers. */
record CallRows(Jmh jmh) {
    private static final Trial GUICE = Trial.of(OneCall.class, Variant.GUICE, Agent.NONE);

    /** A contended cache line costs several times a call, so this leaves room for noise and hides no such write. */
    private static final double UNCONTENDED = 1.25;

    List<Row> rows() {
        return List.of(
                hook("hook-class-before", "One `before`, class-wide", Variant.CLASS_BEFORE, 0.5),
                hook("hook-class-around", "One `around` that proceeds", Variant.CLASS_AROUND, 0.5),
                hook("hook-class-typed", "One typed `before` through `Hooks.of`", Variant.CLASS_TYPED, 0.5),
                hook("hook-object-before", "One `before` on one object", Variant.OBJECT_BEFORE, 0.7),
                hook("hook-bystander", "An unhooked object while another is hooked", Variant.BYSTANDER, 0.2),
                Row.single("hook-many-objects", this::manyObjects),
                Row.single("hook-ten-callbacks", this::tenCallbacks),
                Row.single("threads-class", () -> twoThreads("class-wide", SharedMethod.Variant.CLASS_BEFORE)),
                Row.single("threads-object", () -> twoThreads("on the object", SharedMethod.Variant.OBJECT_BEFORE)),
                new Row("every-method-h2", this::everyMethodOfH2),
                peer("peer-plain", "A plain call", Variant.PLAIN, Agent.NONE),
                peer("peer-byte-buddy", "Byte Buddy `Advice`, inlined", Variant.BYTE_BUDDY, Agent.BYTE_BUDDY),
                peer("peer-listeners", "A listener list in the method", Variant.LISTENERS, Agent.NONE),
                peer("peer-spring", "Spring AOP", Variant.SPRING, Agent.NONE),
                peer("peer-aspectj", "The textbook AspectJ aspect", Variant.TEXTBOOK, Agent.stockAspectj("adder")),
                peer("peer-mockito", "A Mockito spy", Variant.MOCKITO, Agent.BYTE_BUDDY));
    }

    private Row hook(String name, String work, Variant variant, double limit) {
        return Row.single(name, () -> compare(work, hooked(variant), "Guice", GUICE, limit, true));
    }

    private Row peer(String name, String work, Variant variant, Agent agent) {
        Trial trial = Trial.of(OneCall.class, variant, agent);
        return Row.single(name, () -> reference("Peer: " + work, trial, "Guice", GUICE));
    }

    private Line reference(String work, Trial trial, String peerName, Trial peerTrial) {
        Cost cost = jmh.cost(trial);
        Cost peer = jmh.cost(peerTrial);
        return Line.reference(
                work, cost.toString(), peerName + ": " + peer, cost.over(peer).asRatio());
    }

    private Line manyObjects() {
        Trial hooked = Trial.of(ManyObjects.class, ManyObjects.Variant.HOOKED, ON_SUBJECTS);
        Trial guice = Trial.of(ManyObjects.class, ManyObjects.Variant.GUICE, Agent.NONE);
        return compare("10,000 objects, each with its own callback", hooked, "10,000 under Guice", guice, 1, false);
    }

    private Line tenCallbacks() {
        Trial ten = hooked(Variant.TEN_CALLBACKS);
        return compare("Ten callbacks on one method", ten, "one", hooked(Variant.CLASS_BEFORE), 10, false);
    }

    private List<Line> everyMethodOfH2() {
        Agent hookweave = Agent.hookweave(H2UpdateAndQuery.PACKAGE);
        Trial hooked = onH2(Library.EVERY_METHOD_HOOKED, hookweave);
        Trial wrapped = onH2(Library.EVERY_METHOD_WRAPPED, hookweave);
        Trial textbook = onH2(Library.TEXTBOOK, Agent.stockAspectj("h2"));
        jmh.measureInTurn(hooked, textbook, wrapped);
        return List.of(
                compare(
                        "Every method of H2 hooked with a counting `before`",
                        hooked,
                        "textbook aspect",
                        textbook,
                        0.3,
                        false),
                reference("The same, with an `around`", wrapped, "textbook aspect", textbook));
    }

    private static Trial onH2(Library variant, Agent agent) {
        return Trial.of(H2UpdateAndQuery.class, variant, agent).warmedFor(30);
    }

    /** Two threads may share one core's units, so the yardstick is what a second thread does to a listener list. */
    private Line twoThreads(String where, SharedMethod.Variant variant) {
        Trial hooked = Trial.of(SharedMethod.class, variant, ON_SUBJECTS);
        Trial listeners = Trial.of(SharedMethod.class, SharedMethod.Variant.LISTENERS, Agent.NONE)
                .calling("notifyAndCall");
        jmh.measureInTurn(hooked.onThreads(2), hooked, listeners.onThreads(2), listeners);
        Cost two = jmh.cost(hooked.onThreads(2));
        Cost one = jmh.cost(hooked);
        Figure yardstick = jmh.cost(listeners.onThreads(2)).over(jmh.cost(listeners));
        return new Line(
                "Two threads on one method, hooked " + where,
                two.toString(),
                "one thread: " + one,
                two.over(one).asRatio(),
                "no contention: within " + UNCONTENDED + "x of a listener list's " + yardstick.asRatio(),
                two.over(one).value() <= UNCONTENDED * Math.max(1, yardstick.value()));
    }

    private Line compare(String work, Trial trial, String peerName, Trial peerTrial, double limit, boolean noBytes) {
        jmh.measureInTurn(trial, peerTrial);
        Cost cost = jmh.cost(trial);
        Cost peer = jmh.cost(peerTrial);
        return new Line(
                work,
                cost.toString(),
                peerName + ": " + peer,
                cost.over(peer).asRatio(),
                limit + (noBytes ? "x, 0 B" : "x"),
                cost.over(peer).value() <= limit && (!noBytes || cost.allocatesNothing()));
    }

    private static Trial hooked(Variant variant) {
        return Trial.of(OneCall.class, variant, ON_SUBJECTS);
    }
}
