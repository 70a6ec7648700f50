package benchmarks.rows;

import static benchmarks.harness.Agent.HOOKWEAVE;
import static benchmarks.harness.Agent.NONE;
import static benchmarks.harness.Agent.SUBJECTS_AS_OWN_CODE;
import static benchmarks.rows.Limit.times;

import benchmarks.harness.Agent;
import benchmarks.harness.Jmh;
import benchmarks.harness.Settings;
import benchmarks.harness.Trial;
import benchmarks.harness.Trial.Callers;
import benchmarks.jmh.ManyObjects;
import benchmarks.jmh.ManyObjects.Variant;
import benchmarks.jmh.OneCall;
import benchmarks.jmh.SharedMethod;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** One call of a method that is hooked on single objects, and calls from virtual threads or from two at once. */
final class ObjectRows {
    private static final Limit AROUND = times(1).andNoBytes();
    private static final Limit BEFORE = times(0.6).andNoBytes();

    private ObjectRows() {}

    static List<Group<Trial>> groups(Settings settings) {
        List<Row<Trial>> counts = new ArrayList<>(rows(1, "around", Variant.AROUND, AROUND));
        counts.addAll(rows(100, "around", Variant.AROUND, AROUND));
        counts.addAll(rows(100, "before", Variant.BEFORE, BEFORE));
        counts.addAll(rows(10_000, "around", Variant.AROUND, AROUND));
        Jmh jmh = new Jmh(settings, 1);
        return List.of(
                new Group<>(jmh, counts),
                new Group<>(jmh, Runtime.version().feature() >= 21 ? onVirtualThreads() : List.of()),
                new Group<>(jmh, onTwoThreads()));
    }

    private static List<Row<Trial>> rows(int count, String step, Variant variant, Limit limit) {
        String objects = String.format(Locale.ROOT, count == 1 ? "%d object" : "%,d objects", count);
        Row<Trial> guice = Row.of(
                "object-" + count + "-guice",
                "A Guice interceptor on " + objects,
                trial(count, Variant.GUICE, NONE, false));
        List<Row<Trial>> rows = new ArrayList<>();
        for (boolean own : List.of(true, false)) {
            for (boolean capturing : List.of(false, true)) {
                String name = "object-%s-%s-%s-%s"
                        .formatted(count, step, own ? "own" : "library", capturing ? "capturing" : "shared");
                String label = "`%s` on %s of %s, %s"
                        .formatted(
                                step,
                                objects,
                                own ? "your own" : "a library",
                                capturing ? "capturing lambda" : "shared callback");
                Trial trial = trial(count, variant, own ? SUBJECTS_AS_OWN_CODE : HOOKWEAVE, capturing);
                rows.add(Row.ofHookweave(name, label, trial).beside(guice).within(limit));
            }
        }
        return rows;
    }

    private static List<Row<Trial>> onVirtualThreads() {
        Row<Trial> guice =
                virtual("guice", "A Guice interceptor on a class", CallRows.call(OneCall.Variant.GUICE, NONE));
        Row<Trial> guiceOnMany =
                virtual("100-guice", "A Guice interceptor on 100 objects", trial(100, Variant.GUICE, NONE, false));
        Trial onClass = CallRows.call(OneCall.Variant.AROUND, HOOKWEAVE);
        Trial around = trial(100, Variant.AROUND, SUBJECTS_AS_OWN_CODE, false);
        Trial before = trial(100, Variant.BEFORE, SUBJECTS_AS_OWN_CODE, false);
        return List.of(
                virtual("around", "**Hookweave:** `around` on a class", onClass).beside(guice),
                virtual("100-around", "**Hookweave:** `around` on 100 objects", around)
                        .beside(guiceOnMany),
                virtual("100-before", "**Hookweave:** `before` on 100 objects", before)
                        .beside(guiceOnMany));
    }

    private static Row<Trial> virtual(String name, String label, Trial trial) {
        return Row.of("virtual-" + name, label + ", from virtual threads", trial.on(Callers.VIRTUAL_THREADS));
    }

    private static List<Row<Trial>> onTwoThreads() {
        Trial listeners = shared(SharedMethod.Variant.LISTENERS, NONE).calling("notifyAndCall");
        Row<Trial> peer = Row.of("extra-parallel-listeners", "A listener list, from two threads at once", listeners);
        Trial onClass = shared(SharedMethod.Variant.CLASS_BEFORE, SUBJECTS_AS_OWN_CODE);
        Trial onObject = shared(SharedMethod.Variant.OBJECT_BEFORE, SUBJECTS_AS_OWN_CODE);
        return List.of(
                Row.ofHookweave("extra-parallel-class", "`before` on a class, from both", onClass)
                        .beside(peer),
                Row.ofHookweave("extra-parallel-object", "`before` on an object, from both", onObject)
                        .beside(peer));
    }

    private static Trial shared(SharedMethod.Variant variant, Agent agent) {
        return Trial.of(SharedMethod.class, variant, agent).on(Callers.TWO_POOL_THREADS_AT_ONCE);
    }

    private static Trial trial(int count, Variant variant, Agent agent, boolean capturing) {
        return Trial.of(ManyObjects.class, variant, agent).with("count", count).with("capturing", capturing);
    }
}
