package benchmarks.rows;

import static benchmarks.harness.Agent.HOOKWEAVE;
import static benchmarks.rows.Comparison.Target.atMost;
import static benchmarks.rows.Comparison.Target.noBytesAndAtMost;

import benchmarks.harness.Agent;
import benchmarks.harness.Figure;
import benchmarks.harness.Launch;
import benchmarks.harness.Pace;
import benchmarks.harness.Processes;
import benchmarks.harness.Samples;
import benchmarks.harness.Settings;
import benchmarks.harness.Trial;
import benchmarks.jmh.GsonRoundTrip;
import benchmarks.jmh.H2UpdateAndQuery;
import benchmarks.jmh.Library;
import benchmarks.jmh.MapLookup;
import benchmarks.jmh.OneCall.Variant;
import benchmarks.programs.BackToIdle;
import benchmarks.rows.Comparison.Peer;
import java.util.ArrayList;
import java.util.List;

/** Code that has no hook, beside the same code with no agent. The limits are tight, so these take several forks. */
final class IdleRows {
    private static final Pace ONE_METHOD = new Pace(800, 800, 7);

    /** What a library allocates differs a little from one JVM to the next, with what the JIT happens to inline. */
    private static final double ALLOCATION_NOISE = 1.01;

    private IdleRows() {}

    static List<Row> rows(Settings settings, Processes processes) {
        List<Comparison> gson = library("idle-gson", "Idle: a Gson round trip", GsonRoundTrip.class);
        List<Comparison> h2 = library("idle-h2", "Idle: an H2 update and query", H2UpdateAndQuery.class);
        List<Row> rows = new ArrayList<>(Group.of(settings, ONE_METHOD, maps()));
        rows.addAll(Group.of(settings, new Pace(2_500, 1_200, 5), gson));
        rows.addAll(Group.of(settings, new Pace(5_000, 1_200, 5), h2));
        rows.addAll(Group.of(settings, ONE_METHOD, List.of(idleAgain())));
        rows.add(Row.single("idle-again-time", () -> timeToIdle(processes)));
        return rows;
    }

    /** Under any agent, even an empty one, H2 allocates more. The second row leaves that share out. */
    private static List<Comparison> library(String name, String work, Class<?> benchmark) {
        Trial idle = Trial.of(benchmark, Library.IDLE, HOOKWEAVE);
        Trial plain = Trial.of(benchmark, Library.PLAIN, Agent.NONE);
        Peer empty = new Peer(Agent.EMPTY.name(), plain.under(Agent.EMPTY));
        return List.of(
                new Comparison(name, work, idle, noAgent(plain), IdleRows::theSame),
                new Comparison(name + "-empty", work, idle, empty, Comparison.Target.NONE));
    }

    private static Line theSame(Line line, Samples own, Samples peer) {
        return line.atMost(1.01).and("the same bytes to 1%", own.bytes() <= peer.bytes() * ALLOCATION_NOISE);
    }

    private static List<Comparison> maps() {
        Peer plain = noAgent(Trial.of(MapLookup.class, MapLookup.Variant.PLAIN, Agent.NONE));
        Trial beside = Trial.of(MapLookup.class, MapLookup.Variant.NEIGHBOUR_HOOKED, HOOKWEAVE);
        Trial crowd = Trial.of(MapLookup.class, MapLookup.Variant.TWENTY_NEIGHBOURS_HOOKED, HOOKWEAVE);
        Trial after = Trial.of(MapLookup.class, MapLookup.Variant.NEIGHBOUR_UNHOOKED_AGAIN, HOOKWEAVE);
        return List.of(
                new Comparison(
                        "map-bystander",
                        "`HashMap.get` while another map is hooked",
                        beside,
                        plain,
                        IdleRows::fiveMore),
                new Comparison(
                        "map-crowd",
                        "`HashMap.get` while twenty others are hooked",
                        crowd,
                        plain,
                        Comparison.Target.NONE),
                new Comparison("map-unhooked", "`HashMap.get` after the last hook", after, plain, atMost(1.02)));
    }

    private static Line fiveMore(Line line, Samples own, Samples peer) {
        return line.judged("5 ns more", Verdict.atMost(own.minus(peer), 5));
    }

    private static Comparison idleAgain() {
        return new Comparison(
                "idle-again",
                "The trivial method after its last hook",
                CallRows.call(Variant.REMOVED, HOOKWEAVE),
                noAgent(CallRows.call(Variant.PLAIN, Agent.NONE)),
                noBytesAndAtMost(1.02));
    }

    private static Line timeToIdle(Processes processes) {
        Launch launch = Launch.of(Agent.SUBJECTS_AS_OWN_CODE, BackToIdle.class);
        Figure millis = processes.interleave(4, launch).number(launch, "millis");
        String measured = millis.value() < BackToIdle.WATCHED_MILLIS
                ? millis.in(1, " ms")
                : "over " + BackToIdle.WATCHED_MILLIS + " ms";
        return Line.alone("Time from the last removal to idle speed", measured)
                .judged("1 s", Verdict.atMost(millis, 1_000));
    }

    private static Peer noAgent(Trial trial) {
        return new Peer("no agent", trial);
    }
}
