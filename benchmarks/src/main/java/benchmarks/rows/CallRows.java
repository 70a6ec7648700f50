package benchmarks.rows;

import static benchmarks.harness.Agent.HOOKWEAVE;
import static benchmarks.harness.Agent.NONE;
import static benchmarks.harness.Agent.SUBJECTS_AS_OWN_CODE;
import static benchmarks.rows.Limit.times;

import benchmarks.harness.Agent;
import benchmarks.harness.Jmh;
import benchmarks.harness.Settings;
import benchmarks.harness.Trial;
import benchmarks.jmh.MapLookup;
import benchmarks.jmh.OneCall;
import benchmarks.jmh.OneCall.Variant;
import java.util.List;

/** One call of a method that is hooked on its class, that an aspect advises, or that has no hook on this object. */
final class CallRows {
    private static final Row<Trial> GUICE = peer("class-guice", "A Guice interceptor", Variant.GUICE, NONE);

    private CallRows() {}

    static List<Group<Trial>> groups(Settings settings) {
        return List.of(
                new Group<>(new Jmh(settings, 1), onAClass()),
                new Group<>(new Jmh(settings, 6), List.of(inEveryFork())),
                new Group<>(new Jmh(settings, 1), aspects()),
                new Group<>(new Jmh(settings, 2), maps()));
    }

    private static List<Row<Trial>> onAClass() {
        Row<Trial> advice = peer("class-advice", "Byte Buddy's inlined `Advice`", Variant.BYTE_BUDDY, Agent.BYTE_BUDDY);
        Row<Trial> before =
                hook("class-before", "`before`", Variant.BEFORE).beside(advice).within(times(2).andNoBytes());
        String changing = "that reads an argument and changes the result";
        Row<Trial> guiceChanging =
                peer("class-guice-changing", "A Guice interceptor " + changing, Variant.GUICE_CHANGING, NONE);
        Trial inside = call(Variant.INSIDE, HOOKWEAVE).calling("callThroughDelegate");
        Trial bystander = call(Variant.BYSTANDER, SUBJECTS_AS_OWN_CODE);
        return List.of(
                peer("class-plain", "A plain call, with no hook", Variant.PLAIN, NONE),
                before,
                hook("class-after", "`after`", Variant.AFTER).beside(GUICE),
                hook("class-around", "`around`", Variant.AROUND)
                        .beside(GUICE)
                        .within(times(0.7).andNoBytes()),
                hook("class-typed", "a typed `before`, through `Hooks.of`", Variant.TYPED)
                        .beside(GUICE),
                hook("class-ten", "ten `before` callbacks", Variant.TEN_CALLBACKS)
                        .beside(before)
                        .within(times(10)),
                hook("class-times", "`before` under `times`", Variant.TIMES).beside(GUICE),
                hook("class-nonreentrant", "`before` under `nonReentrant`", Variant.NON_REENTRANT)
                        .beside(GUICE),
                hook("class-outermost", "`before` under `outermost`", Variant.OUTERMOST)
                        .beside(GUICE),
                Row.ofHookweave("class-inside", "`before` under `inside`, with the outer call", inside)
                        .beside(GUICE),
                Row.ofHookweave("class-bystander", "no hook, while another object has one", bystander)
                        .beside(GUICE),
                peer("class-spring", "A Spring AOP interceptor", Variant.SPRING, NONE),
                peer("class-byteman", "A compiled Byteman rule", Variant.BYTEMAN, Agent.BYTEMAN),
                hook("class-changing", "an `around` " + changing, Variant.AROUND_CHANGING)
                        .beside(guiceChanging)
                        .within(times(0.7).andNoBytes()));
    }

    private static Row<Trial> inEveryFork() {
        return hook("forks-around", "`around`, in six JVMs", Variant.AROUND)
                .beside(peer("forks-guice", "A Guice interceptor, in six JVMs", Variant.GUICE, NONE))
                .within(Limit.timesInEveryFork(0.7).andNoBytes());
    }

    private static List<Row<Trial>> aspects() {
        Row<Trial> woven =
                peer("aspect-aspectj", "The same aspect under AspectJ's agent", Variant.WOVEN, Agent.aspectj("around"));
        Row<Trial> textbook = peer("weaver-textbook", "The textbook aspect", Variant.WOVEN, Agent.aspectj("adder"));
        String through = "**Hookweave through AspectJ's weaver:** ";
        Agent weaver = Agent.aspectj("interception");
        Row<Trial> wovenBefore = peer(
                "aspect-before-aspectj",
                "The same `@Before` under AspectJ's agent",
                Variant.WOVEN,
                Agent.aspectj("before"));
        String before = "a `@Before` with a `JoinPoint`";
        return List.of(
                hook("aspect-around", "an `@Around` on a class", Variant.AROUND_ASPECT)
                        .beside(woven)
                        .within(times(1)),
                Row.ofHookweave(
                                "aspect-around-object",
                                "an `@Around` on one object",
                                call(Variant.AROUND_ASPECT_ON_OBJECT, SUBJECTS_AS_OWN_CODE))
                        .beside(woven)
                        .within(times(1)),
                peer("aspect-spring", "The same aspect under Spring AOP", Variant.SPRING_ASPECT, NONE),
                hook("aspect-before", before + ", on a class", Variant.BEFORE_ASPECT)
                        .beside(wovenBefore)
                        .within(times(1.5)),
                Row.ofHookweave(
                                "aspect-before-object",
                                before + ", on one object",
                                call(Variant.BEFORE_ASPECT_ON_OBJECT, SUBJECTS_AS_OWN_CODE))
                        .beside(wovenBefore),
                Row.of("weaver-idle", through + "a method with no hook", call(Variant.IDLE, weaver))
                        .beside(textbook),
                Row.of("weaver-before", through + "one `before`", call(Variant.BEFORE, weaver))
                        .beside(textbook));
    }

    private static List<Row<Trial>> maps() {
        Row<Trial> plain = Row.of(
                "map-plain", "`HashMap.get` with no agent", Trial.of(MapLookup.class, MapLookup.Variant.PLAIN, NONE));
        return List.of(
                map("map-bystander", "while another map has a hook", MapLookup.Variant.NEIGHBOUR_HOOKED)
                        .beside(plain)
                        .within(Limit.nanosMoreThanPeer(5)),
                map("map-crowd", "while twenty other maps have one", MapLookup.Variant.TWENTY_NEIGHBOURS_HOOKED)
                        .beside(plain),
                map("map-unhooked", "after the last hook has closed", MapLookup.Variant.NEIGHBOUR_UNHOOKED_AGAIN)
                        .beside(plain));
    }

    private static Row<Trial> map(String name, String label, MapLookup.Variant variant) {
        return Row.ofHookweave(name, label, Trial.of(MapLookup.class, variant, HOOKWEAVE));
    }

    private static Row<Trial> hook(String name, String label, Variant variant) {
        return Row.ofHookweave(name, label, call(variant, HOOKWEAVE));
    }

    private static Row<Trial> peer(String name, String label, Variant variant, Agent agent) {
        return Row.of(name, label, call(variant, agent));
    }

    static Trial call(Variant variant, Agent agent) {
        return Trial.of(OneCall.class, variant, agent);
    }
}
