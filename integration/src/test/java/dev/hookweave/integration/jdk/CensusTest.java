package dev.hookweave.integration.jdk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Jvm;
import dev.hookweave.integration.Run;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every public method of a package of the JDK is refused or keeps firing, and no result changes. */
@Tag("long")
@Tag("each-jdk")
class CensusTest {
    private static final Jvm JVM = Jvm.plain().libraries("h2", "gson", "asm").flags("-Xmx512m", "-XX:+UseSerialGC");
    private static final String RIGHT = JVM.run(Workload.class).facts().get("result");

    /** Hookweave tells an intrinsic by its annotation. The JVM names each one that lacks it, as it parses the class. */
    @Test
    void everyIntrinsicOfThisJvmIsAnnotated() {
        Jvm checking = JVM.flags("-Xshare:off", "-XX:+UnlockDiagnosticVMOptions", "-XX:+CheckIntrinsics");

        assertThat(checking.run(BaseClasses.class).quietLines()).isEmpty();
    }

    @Test
    void noResultChangesWhenEveryMethodOfEveryClassIsWrapped() {
        Run run = JVM.agent("").flags("-XX:TieredStopAtLevel=1").run(Workload.class, "wrapped");

        assertThat(run.facts()).containsEntry("result", RIGHT);
        // Weaving the calls of each intrinsic that loads takes longer than a class loader may be kept waiting.
        assertThat(warnings(run))
                .allSatisfy(line -> assertThat(line)
                        .containsAnyOf("will not fire for", "looks at its caller", "could not be woven as it loaded"));
    }

    @ParameterizedTest
    @CsvSource({
        "java.util, 2500, 120",
        "java.time, 700, 60",
        "java.io, 600, 30",
        "java.nio.file, 80, 10",
        "java.net, 500, 20",
        "java.lang, 1000, 80",
        "java.util.concurrent java.lang.ref java.lang.invoke java.lang.reflect, 1500, 30"
    })
    void eachMethodIsRefusedOrKeepsFiring(String packages, int leastHooked, int leastHot) {
        Run run = JVM.agent("")
                .flags("-XX:CompileCommand=quiet", "-Djdk.reflect.useNativeAccessorOnly=true")
                // However loaded the machine is, the best compiler has had the workload before its last round.
                .flags("-XX:CompileCommand=CompileThresholdScaling,*.Workload::*,0.01")
                .flags("-XX:CompileCommand=BackgroundCompilation,*.Workload::*,false")
                .run(Census.class, packages.split(" "));
        Map<String, String> facts = run.facts();

        assertThat(warnings(run))
                .as("the census's own running methods miss the hooks on their calls")
                .allMatch(line -> line.contains(" at " + Census.class.getName() + ".") && line.contains("running"));
        assertThat(facts).doesNotContainKey("fault").containsEntry("result", RIGHT);
        assertThat(Integer.parseInt(facts.get("hooked"))).isGreaterThan(leastHooked);
        for (String step : new String[] {"before", "around"}) {
            assertThat(Integer.parseInt(facts.get("kept firing " + step))).isGreaterThan(leastHot);
        }
    }

    /**
     * Leaves out two that are true and change no result. With a guard at each call of an intrinsic, some methods grow too
     * large to compile. And the weaver may be the first to need a class of the JDK, which it then weaves late.
     */
    private static List<String> warnings(Run run) {
        return run.err()
                .lines()
                .filter(line -> !line.contains("runs slowly while it is hooked"))
                .filter(line -> !line.matches(".*: (java|jdk|sun)\\.\\S+ could not be woven as it loaded.*"))
                .toList();
    }
}
