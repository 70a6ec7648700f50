package benchmarks.rows;

import static benchmarks.harness.Agent.SUBJECTS_AS_OWN_CODE;

import benchmarks.harness.Agent;
import benchmarks.harness.Pace;
import benchmarks.harness.Settings;
import benchmarks.harness.Trial;
import benchmarks.jmh.ManyObjects;
import benchmarks.jmh.SharedMethod;
import benchmarks.jmh.SharedMethod.Variant;
import benchmarks.rows.Comparison.Peer;
import benchmarks.rows.Comparison.Target;
import java.util.List;

/** One hooked method that many objects or two threads share. */
final class SharingRows {
    private SharingRows() {}

    /** Two threads may share one core's units, so a listener list shows what a second thread costs anyway. */
    static List<Row> rows(Settings settings) {
        Trial listeners =
                Trial.of(SharedMethod.class, Variant.LISTENERS, Agent.NONE).calling("notifyAndCall");
        return Group.of(
                settings,
                Pace.ONE_METHOD,
                List.of(
                        manyObjects(),
                        twoThreads("threads-class", "hooked class-wide", hooked(Variant.CLASS_BEFORE)),
                        twoThreads("threads-object", "hooked on the object", hooked(Variant.OBJECT_BEFORE)),
                        twoThreads("threads-listeners", "with a listener list and no agent", listeners)));
    }

    private static Comparison manyObjects() {
        return new Comparison(
                "object-many",
                "10,000 objects, each with its own callback",
                Trial.of(ManyObjects.class, ManyObjects.Variant.HOOKED, SUBJECTS_AS_OWN_CODE),
                new Peer("10,000 under Guice", Trial.of(ManyObjects.class, ManyObjects.Variant.GUICE, Agent.NONE)),
                Target.atMost(1));
    }

    private static Trial hooked(Variant variant) {
        return Trial.of(SharedMethod.class, variant, SUBJECTS_AS_OWN_CODE);
    }

    private static Comparison twoThreads(String name, String how, Trial trial) {
        String work = "Two threads on one method, " + how;
        return new Comparison(name, work, trial.onThreads(2), new Peer("one thread", trial), Target.NONE);
    }
}
