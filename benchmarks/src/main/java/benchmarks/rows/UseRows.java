package benchmarks.rows;

import static benchmarks.rows.Limit.times;

import benchmarks.harness.Agent;
import benchmarks.harness.Jars;
import benchmarks.harness.Jmh;
import benchmarks.harness.Launch;
import benchmarks.harness.Processes;
import benchmarks.harness.Settings;
import benchmarks.harness.Trial;
import benchmarks.jmh.OneCall.Variant;
import benchmarks.programs.FindUses;
import benchmarks.programs.FindUses.Reach;
import java.util.List;
import java.util.stream.Stream;

/** Hooks that fire in the caller: the time of a call, and the time to find the callers. */
final class UseRows {
    private static final int CLASSES = 10_000;

    /** Together they hold more classes than that. */
    private static final String[] LIBRARIES = {
        "guava",
        "failureaccess",
        "h2",
        "gson",
        "byte-buddy",
        "commons-math3",
        "spring-core",
        "spring-beans",
        "spring-aop",
        "commons-logging",
        "aspectjweaver",
        "guice",
        "aopalliance",
        "jakarta.inject-api",
        "jmh-core"
    };

    private UseRows() {}

    static List<Group<?>> groups(Settings settings) {
        return List.of(
                new Group<>(new Jmh(settings, 1), List.of(oneCall())),
                new Group<>(new Processes(settings, 1), searches()));
    }

    private static Row<Trial> oneCall() {
        return Row.ofHookweave("use-before", "`before` on one call, with `calledFrom`", fromCaller(Variant.CALLED_FROM))
                .beside(Row.ofHookweave("use-body", "the same hook on the method's body", fromCaller(Variant.BEFORE)))
                .within(times(1.5).andNoBytes());
    }

    private static Trial fromCaller(Variant variant) {
        return CallRows.call(variant, Agent.HOOKWEAVE).calling("callThroughDelegate");
    }

    private static List<Row<Launch>> searches() {
        Launch everyCaller = launch(Reach.EVERY_CALLER, CLASSES);
        Row<Launch> scan = Row.of("search-scan", "Reading and scanning the class files", everyCaller)
                .showing("scan", Unit.TIME);
        Row<Launch> first = first("search-first", "the first hook on `System.nanoTime`", everyCaller)
                .beside(scan)
                .within(times(1));
        String confined = "the first hook on it, `calledFrom` one method";
        return List.of(
                Row.ofHookweave("search-second", "a hook on a second native method", everyCaller)
                        .showing("second", Unit.TIME)
                        .beside(first)
                        .within(times(0.25)),
                first("search-none", confined, launch(Reach.ONE_CALLER, CLASSES))
                        .beside(first("search-bare", "the same without those classes", launch(Reach.ONE_CALLER, 0))));
    }

    private static Row<Launch> first(String name, String label, Launch launch) {
        return Row.ofHookweave(name, label, launch).showing("first", Unit.TIME);
    }

    private static Launch launch(Reach reach, int classes) {
        Object[] arguments = Stream.concat(
                        Stream.of(reach, classes), Stream.of(LIBRARIES).map(Jars::library))
                .toArray();
        return Launch.of(Agent.HOOKWEAVE, FindUses.class, arguments).withLibraries(LIBRARIES);
    }
}
