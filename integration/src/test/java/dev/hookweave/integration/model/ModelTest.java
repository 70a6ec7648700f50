package dev.hookweave.integration.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Jvm;
import dev.hookweave.integration.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Generated programs give the trace that docs/rules.md prescribes, on every sort of thread and receiver, and under every
 * compiler. {@code -Dmodel.seed=N} tries other programs, and {@code -Dmodel.reports=N} shows more of those that differ.
 */
class ModelTest {
    private static final int SEED = Integer.getInteger("model.seed", 0);
    private static final String HERE = ModelTest.class.getPackageName();
    private static final List<Kind> KINDS = List.of(Kind.values());
    private static final int EVERY_SETTING = Integer.MAX_VALUE;

    /** More calls than it takes to tune a method. */
    private static final int TO_TUNE = 230;

    /** Enough to compile its caller again after that. */
    private static final int TO_COMPILE = 600;

    private static final Jvm NO_AGENT = Jvm.plain()
            .libraries("commons-collections4")
            .flags(
                    "-XX:+UseSerialGC",
                    "--add-opens=java.base/java.lang=ALL-UNNAMED",
                    "--add-opens=java.base/java.lang.invoke=ALL-UNNAMED",
                    "-Djava.util.concurrent.ForkJoinPool.common.parallelism=1",
                    "-Dmodel.reports=" + Integer.getInteger("model.reports", 3));

    private static final Jvm INTERPRETED = NO_AGENT.agent("").flags("-Xint");

    /** The calling code is compiled early, by itself, and while its thread waits, so a busy machine changes nothing. */
    private static final Jvm COMPILING = NO_AGENT.agent("")
            .flags(
                    "-XX:PerMethodRecompilationCutoff=-1",
                    "-XX:PerBytecodeRecompilationCutoff=-1",
                    "-XX:CompileCommand=quiet",
                    "-XX:CompileCommand=BackgroundCompilation," + HERE + ".Kind::lambda$*,false",
                    "-XX:CompileCommand=dontinline," + HERE + ".Kind::lambda$*");

    private static final Jvm C1 = COMPILING.flags(
            "-XX:TieredStopAtLevel=1", "-XX:CompileCommand=CompileThresholdScaling," + HERE + ".Kind*::*,0.1");

    /**
     * C2 compiles little but the calling code, and trusts its short profile, so that it inlines the guard and the hooks
     * as it would after millions of calls. The code that writes the trace stays out of line.
     */
    private static final Jvm C2 = COMPILING
            .optimising()
            .flags(
                    "-Xbatch",
                    "-XX:Tier4InvocationThreshold=100000",
                    "-XX:Tier4MinInvocationThreshold=12000",
                    "-XX:Tier4CompileThreshold=300000",
                    "-XX:Tier4BackEdgeThreshold=800000",
                    "-XX:ProfileMaturityPercentage=0",
                    "-XX:MaxInlineSize=100",
                    "-XX:CompileCommand=CompileThresholdScaling,dev.hookweave.internal.call.*::*,0.1",
                    "-XX:CompileCommand=CompileThresholdScaling," + HERE + ".Kind::*,0.002",
                    "-XX:CompileCommand=CompileThresholdScaling," + HERE + ".Kind$*::*,0.1",
                    "-XX:CompileCommand=inline," + HERE + ".Jit::stamped",
                    "-XX:CompileCommand=inline," + HERE + ".Kind$*::run",
                    "-XX:CompileCommand=dontinline," + HERE + ".Script::body",
                    "-XX:CompileCommand=dontinline," + HERE + ".Script::start",
                    "-XX:CompileCommand=dontinline," + HERE + ".Script::see",
                    "-XX:CompileCommand=dontinline," + HERE + ".Script::signed",
                    "-XX:CompileCommand=dontinline," + HERE + ".Failure::*",
                    "-XX:CompileCommand=dontinline," + HERE + ".Library::*",
                    "-XX:CompileCommand=dontinline," + HERE + ".Selections*::*");

    @Test
    void everyPairOfModifiersFollowsTheRules() {
        Map<String, String> facts = trials(C1, new Slice(SEED, Programs.CYCLE, 3, 1, TO_TUNE, KINDS));

        assertEveryPairFired(facts);
        assertThat(facts.get("programs with a tuned call")).asInt().isGreaterThan(Programs.CYCLE);
    }

    @Test
    void callsThatC2HasCompiledFollowTheRules() {
        assertC2CalledEveryKind(trials(C2, new Slice(SEED, 4, KINDS.size(), 0, TO_COMPILE, KINDS)));
    }

    @Tag("long")
    @Tag("each-jdk")
    @Test
    void oneProgramGivesOneTraceInEverySetting() {
        trials(C1, new Slice(SEED + 1000, 12, EVERY_SETTING, 6, TO_TUNE, KINDS));
    }

    @Tag("long")
    @Tag("each-jdk")
    @Test
    void moreCallsThatC2HasCompiledFollowTheRules() {
        assertC2CalledEveryKind(trials(C2, new Slice(SEED + 2000, 28, 1, 0, TO_COMPILE, KINDS)));
    }

    @Tag("long")
    @Test
    void interpretedCallsFollowTheRules() {
        trials(INTERPRETED, new Slice(SEED + 3000, 21, 1, 0, TO_TUNE, KINDS));
    }

    @Tag("long")
    @Test
    void methodsThatAreTunedFromTheirFirstCallFollowTheRules() {
        Jvm tuned = C1.flags("-Dhookweave.internal.tuneAfter=0");

        assertEveryPairFired(trials(tuned, new Slice(SEED + 4000, Programs.CYCLE * 2, 1, 0, 3, KINDS)));
    }

    @Tag("long")
    @Test
    void classesThatAspectJHasWovenFollowTheRules(@TempDir Path directory) throws IOException {
        Files.writeString(Files.createDirectory(directory.resolve("META-INF")).resolve("aop.xml"), """
                <aspectj>
                  <aspects><aspect name='dev.hookweave.aspectj.Interception'/></aspects>
                  <weaver options='-Xlint:ignore'><include within='%s.Kind..*'/></weaver>
                </aspectj>
                """.formatted(HERE));
        Jvm woven = NO_AGENT.classPath(directory)
                .flags("-XX:TieredStopAtLevel=1", "-javaagent:" + Jvm.library("aspectjweaver"))
                .flags("-Dorg.aspectj.weaver.Dump.exception=false", "-Dmodel.underAspectJ=true");
        List<Kind> own = List.of(Kind.CLASS, Kind.RECORD, Kind.ENUM, Kind.CONSTANT, Kind.CONSTANT_RECORD);

        trials(woven, new Slice(SEED + 5000, Programs.CYCLE, 1, 0, 3, own));
    }

    private static void assertEveryPairFired(Map<String, String> facts) {
        assertThat(facts).containsEntry("pairs of modifiers that fired", "" + Programs.PAIRS.size());
    }

    private static void assertC2CalledEveryKind(Map<String, String> facts) {
        for (Kind kind : KINDS) {
            assertThat(facts.get("calls from C2 on " + kind))
                    .as("%s", facts)
                    .asInt()
                    .isPositive();
        }
    }

    private static Map<String, String> trials(Jvm jvm, Slice slice) {
        Run run = jvm.run(Trials.class, slice.asArguments());
        Map<String, String> facts = run.facts();
        assertThat(facts).withFailMessage("%s%n%s", run.err(), run.out()).doesNotContainKey("programs that differ");
        assertThat(facts.get("programs")).asInt().isGreaterThanOrEqualTo(slice.programs());
        assertThat(facts.get("woven in flight")).asInt().isGreaterThanOrEqualTo(slice.restores());
        assertThat(facts.get("restored in flight")).asInt().isGreaterThanOrEqualTo(slice.restores());
        return facts;
    }
}
