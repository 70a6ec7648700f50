package benchmarks.rows;

import benchmarks.harness.Samples;
import benchmarks.harness.Trial;
import java.util.Locale;

/** A row that sets one JMH trial beside its peer. */
record Comparison(String name, String work, Trial trial, Peer peer, Target target) {
    /** A trial, and what the table calls it. */
    record Peer(String name, Trial trial) {}

    /** Judges a line. */
    @FunctionalInterface
    interface Target {
        Target NONE = (line, own, peer) -> line;

        static Target atMost(double ratio) {
            return (line, own, peer) -> line.atMost(ratio);
        }

        static Target noBytesAndAtMost(double ratio) {
            return (line, own, peer) -> line.atMost(ratio).and("0 B", own.allocatesNothing());
        }

        Line judge(Line line, Samples own, Samples peer);
    }

    Line line(Samples own, Samples peers) {
        return target.judge(Line.beside(work, cost(own), peer.name(), cost(peers), own.over(peers)), own, peers);
    }

    private static String cost(Samples samples) {
        String format = samples.allocatesNothing() || samples.bytes() >= 1 ? "%s, %,.0f B" : "%s, %.2f B";
        return String.format(Locale.ROOT, format, samples.nanos().asTime(), samples.bytes());
    }
}
