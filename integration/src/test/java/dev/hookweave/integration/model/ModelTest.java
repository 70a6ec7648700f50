package dev.hookweave.integration.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Jvm;
import dev.hookweave.integration.Run;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Generated programs give the trace that docs/rules.md prescribes, on every sort of thread and receiver, and under every
 * compiler. {@code -Dmodel.seed=N} tries other programs, and {@code -Dmodel.reports=N} shows more of those that differ.
 */
class ModelTest {
    private static final int SEED = Integer.getInteger("model.seed", 0);

    /** More calls than it takes to tune a method. */
    private static final int TO_TUNE = 230;

    private static final int TO_COMPILE = 500;

    private static final Jvm JVM = Jvm.plain()
            .agent("")
            .libraries("commons-collections4")
            .flags(
                    "-XX:+UseSerialGC",
                    "--add-opens=java.base/java.lang=ALL-UNNAMED",
                    "--add-opens=java.base/java.lang.invoke=ALL-UNNAMED",
                    "-Djava.util.concurrent.ForkJoinPool.common.parallelism=1",
                    "-Dmodel.reports=" + Integer.getInteger("model.reports", 3));

    /**
     * The calling code is compiled early, by itself, and while its thread waits, so a busy machine changes nothing. The
     * thresholds keep C2 from spending its time on the rest, and the code that writes the trace is not inlined.
     */
    private static final Jvm COMPILING = JVM.flags(
            "-XX:Tier4InvocationThreshold=100000",
            "-XX:Tier4MinInvocationThreshold=12000",
            "-XX:Tier4CompileThreshold=300000",
            "-XX:Tier4BackEdgeThreshold=800000",
            "-XX:PerMethodRecompilationCutoff=-1",
            "-XX:PerBytecodeRecompilationCutoff=-1",
            "-XX:CompileCommand=quiet",
            command("CompileThresholdScaling", "Kind*::*,0.001"),
            command("BackgroundCompilation", "Kind::lambda$*,false"),
            command("dontinline", "Kind::lambda$*"),
            command("inline", "Kind::stamped"),
            command("dontinline", "Script::body"),
            command("dontinline", "Script::start"),
            command("dontinline", "Script::see"),
            command("dontinline", "Script::signed"),
            command("dontinline", "Failure::*"),
            command("dontinline", "Library::*"),
            command("dontinline", "Selections*::*"));

    private static final Jvm INTERPRETED = JVM.flags("-Xint");
    private static final Jvm C1 = COMPILING.flags("-XX:TieredStopAtLevel=1");
    private static final Jvm C2 = COMPILING.optimising();

    @Test
    void everyPairOfModifiersFollowsTheRulesUnderC1() {
        assertEveryPairFired(trials(C1, SEED, Programs.CYCLE, 3, 1, TO_TUNE));
    }

    @Test
    void callsThatC2HasCompiledFollowTheRules() {
        assertC2CalledEveryKind(trials(C2, SEED, 4, 7, 0, TO_COMPILE));
    }

    @Tag("long")
    @Test
    void interpretedCallsFollowTheRules() {
        trials(INTERPRETED, SEED + 1, 7, 3, 1, TO_TUNE);
    }

    private static String command(String name, String methods) {
        return "-XX:CompileCommand=" + name + "," + ModelTest.class.getPackageName() + "." + methods;
    }

    private static void assertEveryPairFired(Map<String, String> facts) {
        assertThat(facts).containsEntry("pairs of modifiers that fired", "" + Programs.PAIRS.size());
    }

    private static void assertC2CalledEveryKind(Map<String, String> facts) {
        for (Kind kind : Kind.values()) {
            assertThat(facts.get("calls from C2 on " + kind))
                    .as("%s", facts)
                    .asInt()
                    .isPositive();
        }
    }

    private static Map<String, String> trials(Jvm jvm, int seed, int programs, int settings, int restores, int rounds) {
        Run run = jvm.run(Trials.class, "" + seed, "" + programs, "" + settings, "" + restores, "" + rounds);
        assertThat(run.err()).withFailMessage("%s%n%s", run.err(), run.out()).isEmpty();
        Map<String, String> facts = run.facts();
        assertThat(facts).doesNotContainKey("programs that differ");
        assertThat(facts.get("woven in flight")).asInt().isGreaterThanOrEqualTo(restores);
        assertThat(facts.get("restored in flight")).asInt().isGreaterThanOrEqualTo(restores);
        return facts;
    }
}
