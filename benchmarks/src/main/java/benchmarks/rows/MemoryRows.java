package benchmarks.rows;

import benchmarks.harness.Agent;
import benchmarks.harness.Launch;
import benchmarks.harness.Processes;
import benchmarks.harness.Settings;
import benchmarks.programs.HotMethods;
import benchmarks.programs.OneMoreObject;
import benchmarks.programs.RecursionDepth;
import benchmarks.programs.RecursionDepth.Variant;
import java.util.List;

/** Heap, metaspace and stack. The program that weighs a hooked object also times the adding of its hook. */
final class MemoryRows {
    private MemoryRows() {}

    static List<Group<Launch>> groups(Settings settings) {
        Processes once = new Processes(settings, 1);
        return List.of(
                new Group<>(new Processes(settings, 2), oneMoreObject()),
                new Group<>(once, metaspace()),
                new Group<>(once, recursion()));
    }

    private static List<Row<Launch>> oneMoreObject() {
        Launch spring = oneMoreObject(Agent.NONE, OneMoreObject.Tool.SPRING)
                .withLibraries("spring-aop", "spring-beans", "spring-core", "commons-logging");
        Launch own = oneMoreObject(Agent.SUBJECTS_AS_OWN_CODE, OneMoreObject.Tool.HOOKWEAVE);
        Launch library = own.under(Agent.HOOKWEAVE);
        Row<Launch> proxy = Row.of("heap-spring", "A Spring proxy", spring).showing("heap", Unit.SIZE);
        Row<Launch> making =
                Row.of("add-spring", "Making a Spring proxy", spring).showing("adding", Unit.TIME);
        return List.of(
                heap("heap-own", "a hook on an object of your own", own).beside(proxy),
                heap("heap-library", "a hook on a library's object", library).beside(proxy),
                adding("add-own", "hooking an object of your own", own).beside(making),
                adding("add-library", "hooking a library's object", library).beside(making));
    }

    private static Launch oneMoreObject(Agent agent, OneMoreObject.Tool tool) {
        return Launch.of(agent, OneMoreObject.class, tool).withFlags("-Xms512m", "-Xmx512m", "-XX:+AlwaysPreTouch");
    }

    private static Row<Launch> heap(String name, String label, Launch launch) {
        return Row.ofHookweave(name, label, launch).showing("heap", Unit.SIZE).within(Limit.of(150, Unit.SIZE));
    }

    private static Row<Launch> adding(String name, String label, Launch launch) {
        return Row.ofHookweave(name, label, launch).showing("adding", Unit.TIME).within(Limit.times(0.5));
    }

    private static List<Row<Launch>> metaspace() {
        Launch own = Launch.of(Agent.HOOKWEAVE, HotMethods.class, HotMethods.Tool.HOOKWEAVE)
                .withLibraries("byte-buddy");
        Launch guice = Launch.of(Agent.NONE, HotMethods.class, HotMethods.Tool.GUICE)
                .withLibraries("byte-buddy")
                .withGuice();
        return List.of(
                Row.ofHookweave("metaspace-around", "an `around` on each method", own)
                        .showing("all", Unit.SIZE)
                        .beside(Row.of("metaspace-guice", "A Guice interceptor on each method", guice)
                                .showing("all", Unit.SIZE)),
                Row.ofHookweave("metaspace-around-hot", "the part of that which comes after the first call", own)
                        .showing("heating", Unit.SIZE)
                        .beside(Row.of("metaspace-guice-hot", "The same part under Guice", guice)
                                .showing("heating", Unit.SIZE))
                        .within(Limit.of(40e6, Unit.SIZE)));
    }

    private static List<Row<Launch>> recursion() {
        return List.of(
                depth("observers", "**Hookweave:** under a `before` and an `after`", Agent.HOOKWEAVE, Variant.OBSERVERS)
                        .beside(depth("plain", "With no interception", Agent.NONE, Variant.PLAIN))
                        .within(Limit.atLeastTimes(0.5)),
                depth("around", "**Hookweave:** under an `around`", Agent.HOOKWEAVE, Variant.AROUND)
                        .beside(depth("guice", "Under a Guice interceptor", Agent.NONE, Variant.GUICE))
                        .within(Limit.atLeastTimes(0.7)));
    }

    /** Guice edits the stack trace of the overflow at every level, which takes long unless the trace is short. */
    private static Row<Launch> depth(String name, String label, Agent agent, Variant variant) {
        Launch launch = Launch.of(agent, RecursionDepth.class, variant)
                .withFlags("-Xint", "-Xss1m", "-XX:MaxJavaStackTraceDepth=50")
                .withGuice();
        return Row.of("depth-" + name, label, launch).showing("depth", Unit.COUNT);
    }
}
