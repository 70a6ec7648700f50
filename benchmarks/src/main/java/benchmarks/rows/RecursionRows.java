package benchmarks.rows;

import benchmarks.harness.Agent;
import benchmarks.harness.Launch;
import benchmarks.harness.Processes;
import benchmarks.harness.Rounds;
import benchmarks.programs.RecursionDepth;
import benchmarks.programs.RecursionDepth.Variant;
import java.util.List;

/** How deep an intercepted method can recurse. Interpreted frames have a fixed size, so one round is enough. */
record RecursionRows(Processes processes) {
    List<Row> rows() {
        return List.of(
                Row.single(
                        "depth-observers",
                        () -> depth("a `before` and an `after`", Variant.OBSERVERS, "no agent", Variant.PLAIN)
                                .atLeast(0.5)),
                Row.single(
                        "depth-around",
                        () -> depth("an `around`", Variant.AROUND, "Guice", Variant.GUICE)
                                .atLeast(0.7)));
    }

    private Line depth(String hooks, Variant variant, String peerName, Variant peerVariant) {
        Launch own = launch(Agent.HOOKWEAVE, variant);
        Launch peer = launch(Agent.NONE, peerVariant);
        Rounds rounds = processes.interleave(0, own, peer);
        return Line.beside(
                "Recursion depth, interpreted, under " + hooks,
                rounds.number(own, "depth").in(1, " calls"),
                peerName,
                rounds.number(peer, "depth").in(1, " calls"),
                rounds.ratio(round -> round.number(own, "depth"), round -> round.number(peer, "depth")));
    }

    /** Guice edits the stack trace of the overflow at every level, which takes long unless it is short. */
    private static Launch launch(Agent agent, Variant variant) {
        return Launch.of(agent, RecursionDepth.class, variant)
                .withFlags("-Xint", "-Xss1m", "-XX:MaxJavaStackTraceDepth=50")
                .withLibraries("guice", "guava", "failureaccess", "aopalliance", "jakarta.inject-api");
    }
}
