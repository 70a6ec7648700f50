package dev.hookweave.integration.neighbours;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Jvm;
import dev.hookweave.integration.Run;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KotlinTest {
    private static Map<String, String> facts;
    private static List<String> warnings;

    @BeforeAll
    static void compileAndRun(@TempDir Path classes) {
        Jvm jvm = Jvm.plain().libraries("kotlin-stdlib", "kotlinx-coroutines-core-jvm");
        Jvm.bare()
                .flags("-XX:TieredStopAtLevel=1")
                .libraries("kotlin-compiler-embeddable", "kotlin-build-tools-api", "kotlin-script-runtime")
                .libraries("kotlin-stdlib", "kotlin-reflect", "kotlinx-coroutines-core-jvm", "annotations")
                .run(
                        "org.jetbrains.kotlin.cli.jvm.K2JVMCompiler",
                        "-no-stdlib",
                        "-cp",
                        jvm.classPath().stream().map(Path::toString).collect(joining(File.pathSeparator)),
                        "-d",
                        classes.toString(),
                        Programs.source("languages/Orders.kt").toString())
                .succeeded();
        Run run = jvm.classPath(classes).agent("include=kotlinx.coroutines").run("orders.OrdersKt");
        warnings = run.err().lines().toList();
        facts = run.facts();
    }

    @Test
    void aHookSeesDefaultArgumentsAndLeavesAnEqualCopyAlone() {
        assertThat(facts).containsEntry("default argument", "[3] 6").containsEntry("equal copy", "[] 6");
    }

    @Test
    void propertiesInterfaceBodiesCompanionsAndExtensionsFireOnce() {
        assertThat(facts)
                .containsEntry("property", "[4] Order(item=tea, count=4)")
                .containsEntry("interface body", "[label] unnamed")
                .containsEntry("companion", "[jam] Order(item=jam, count=1)")
                .containsEntry("extension", "[Order(item=tea, count=4)] 8");
    }

    @Test
    void aHookFollowsABridgeToTheMethodThatAValueClassHasRenamed() {
        assertThat(facts).containsEntry("value class", "[object, interface] 42");
    }

    @Test
    void theOnlyWarningSaysThatKotlinCallsAJvmStaticFunctionOnItsCompanion() {
        assertThat(warnings).singleElement().asString().contains("Order.pair(String)", "@JvmStatic", "companion");
        assertThat(facts)
                .containsEntry("JvmStatic from Kotlin", "[companion] 2")
                .containsEntry("JvmStatic from Java", "[static, companion] 2");
    }

    @Test
    void calledFromSeesThroughAccessorsAndDefaultArguments() {
        assertThat(facts).containsEntry("accessors", "[2, visit 2, spare] visit 2 spare");
    }

    @Test
    void anInlinedCallIsNoCall() {
        assertThat(facts).containsEntry("inline", "[] 4");
    }

    @Test
    void aWovenSuspendFunctionResumesOnWovenCoroutines() {
        assertThat(facts).containsEntry("idle suspend", "[] got tea");
    }

    @Test
    void aSuspendFunctionThatNeverSuspendsFiresOnce() {
        assertThat(facts).containsEntry("never suspends", "[[tea] 3] 3");
    }

    @Test
    void aFinalSuspendFunctionFiresAgainWithBlankArgumentsOnEachResumption() {
        assertThat(facts).containsEntry("suspends", "[[tea] suspended, [null] suspended, [null] got tea] got tea");
    }

    @Test
    void aConditionPicksOutTheFirstEntry() {
        assertThat(facts).containsEntry("first entry", "[tea] got tea");
    }

    @Test
    void anOpenSuspendFunctionFiresOnItsFirstEntryOnly() {
        assertThat(facts).containsEntry("open, suspends", "[[tea] suspended] got tea");
    }

    @Test
    void anExceptionAfterResumptionReachesTheCaller() {
        assertThat(facts).containsEntry("throws", "[[] suspended, finally] sold out");
    }

    @Test
    void aSuspendFunctionCanBeReplaced() {
        assertThat(facts).containsEntry("replaced", "[] stub");
    }
}
