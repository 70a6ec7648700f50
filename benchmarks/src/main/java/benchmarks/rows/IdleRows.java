package benchmarks.rows;

import benchmarks.harness.Agent;
import benchmarks.harness.Cost;
import benchmarks.harness.Figure;
import benchmarks.harness.Jmh;
import benchmarks.harness.Launch;
import benchmarks.harness.Pairs;
import benchmarks.harness.Processes;
import benchmarks.harness.Trial;
import benchmarks.jmh.GsonRoundTrip;
import benchmarks.jmh.H2UpdateAndQuery;
import benchmarks.jmh.Library;
import benchmarks.jmh.OneCall;
import benchmarks.jmh.OneCall.Variant;
import benchmarks.programs.BackToIdle;
import java.util.List;

/** Woven code with no hook, beside the same code with no agent. */
record IdleRows(Jmh jmh, Processes processes) {
    private static final double TARGET = 1.02;

    /** What a library allocates differs a little from one JVM to the next, with what the JIT happens to inline. */
    private static final double ALLOCATION_NOISE = 1.01;

    List<Row> rows() {
        return List.of(
                Row.single("idle-trivial", () -> trivial("Idle: a trivial method", Variant.IDLE)),
                Row.single("idle-again-cost", () -> trivial("Idle again, after the last hook", Variant.REMOVED)),
                Row.single(
                        "idle-gson",
                        () -> library("Idle: a Gson round trip", GsonRoundTrip.class, GsonRoundTrip.PACKAGE, 8)),
                Row.single(
                        "idle-h2",
                        () -> library(
                                "Idle: an H2 update and query", H2UpdateAndQuery.class, H2UpdateAndQuery.PACKAGE, 24)),
                Row.single("idle-again-time", this::timeToIdle));
    }

    private Line trivial(String work, Variant variant) {
        Trial plain = Trial.of(OneCall.class, Variant.PLAIN, Agent.NONE);
        return compare(work, Trial.of(OneCall.class, variant, Agent.ON_SUBJECTS), plain, 1.05);
    }

    private Line library(String work, Class<?> benchmark, String packageName, int warmUpSeconds) {
        Trial woven = Trial.of(benchmark, Library.IDLE, Agent.hookweave(packageName));
        Trial plain = Trial.of(benchmark, Library.PLAIN, Agent.NONE);
        return compare(work, woven.warmedFor(warmUpSeconds), plain.warmedFor(warmUpSeconds), 1.10);
    }

    /** The ceiling holds whatever the error bars say. */
    private Line compare(String work, Trial wovenTrial, Trial plainTrial, double ceiling) {
        Pairs pairs = jmh.measureInPairs(wovenTrial, plainTrial);
        Cost woven = pairs.cost();
        Cost plain = pairs.peer();
        Figure ratio = pairs.ratio();
        boolean fast = ratio.value() <= TARGET || (ratio.value() - ratio.error() <= 1 && ratio.value() <= ceiling);
        boolean lean = woven.allocatesNothing() || woven.bytes() <= plain.bytes() * ALLOCATION_NOISE;
        String target = TARGET + "x, or inside the error and under " + ceiling + "x; 0 B more";
        return new Line(work, woven.toString(), "no agent: " + plain, ratio.asRatio(), target, fast && lean);
    }

    private Line timeToIdle() {
        Launch launch = Launch.of(Agent.ON_SUBJECTS, BackToIdle.class);
        Figure millis = processes.interleave(launch).number(launch, "millis");
        String measured = millis.value() < BackToIdle.WATCHED_MILLIS
                ? millis.in(1, " ms")
                : "over " + BackToIdle.WATCHED_MILLIS + " ms";
        return new Line("Time from the last removal to idle speed", measured, "", "", "1 s", millis.value() <= 1_000);
    }
}
