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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KotlinTest {
    private static Map<String, String> facts;
    private static List<String> warnings;
    private static List<String> traced;

    @BeforeAll
    static void compileAndRun(@TempDir Path classes) {
        Jvm jvm = Jvm.plain().libraries("kotlin-stdlib", "kotlinx-coroutines-core-jvm", "jspecify", "aspectjrt");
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
                        Programs.source("languages/Orders.kt").toString(),
                        Programs.source("languages/Names.kt").toString(),
                        Programs.source("languages/Manual.kt").toString(),
                        Programs.source("languages/Suspending.kt").toString())
                .succeeded();
        Run run = jvm.classPath(classes)
                .agent("include=kotlinx.coroutines,trace=execution(* orders.Warehouse.fetch(..))")
                .run("orders.OrdersKt");
        warnings = run.err()
                .lines()
                .filter(line -> !line.contains("] Warehouse.fetch("))
                .toList();
        traced = run.err().lines().filter(line -> !warnings.contains(line)).toList();
        facts = run.facts();
    }

    @Test
    void aTraceShowsTheRealOutcomeOfASuspendFunction() {
        assertThat(traced)
                .anyMatch(line -> line.contains("-> \"got 7\""))
                .noneMatch(line -> line.contains("-> COROUTINE_SUSPENDED"));
    }

    @Test
    void aTraceNamesWhoCalledASuspendFunctionAndNotWhoResumedIt() {
        assertThat(facts)
                .containsEntry("caller in a trace", "[] orders.Warehouse.deliver$suspendImpl")
                .containsEntry("caller in a summary", "[] orders.Warehouse.deliver$suspendImpl");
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
    void aWarningSaysThatKotlinCallsAJvmStaticFunctionOnItsCompanion() {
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
    void aFunctionIsSelectedByItsNameInTheSource() {
        assertThat(facts)
                .containsEntry("internal", "[level [3], audit [2001]] 2001")
                .containsEntry("internal, by name", "[[2002]] 2002")
                .containsEntry("value classes", "[find [a], scan [1], recall [b]] #a! 2 b")
                .containsEntry("member of a value class", "[[a, 2]] aa")
                .containsEntry("by its parameters", "[got 7] got 7");
    }

    @Test
    void aNameSelectsNeitherALocalFunctionNorBothFormsOfOne() {
        assertThat(facts)
                .containsEntry("local function", "[pack []] 1")
                .containsEntry("both forms", "[[a], [b]] #a[#b]");
    }

    @Test
    void everyObserverTakesATrailingLambda() {
        assertThat(facts).containsEntry("trailing lambdas", "[before, after, result 1, always] 1");
    }

    @Test
    void aResultCallbackTakesNull() {
        assertThat(facts).containsEntry("null result", "[before, after, result null, always] null");
    }

    @Test
    void aFunctionReferenceSelectsItsFunction() {
        assertThat(facts)
                .containsEntry("bound reference", "[TEA, tea] kotlin.Unit")
                .containsEntry("unbound reference", "[true 1] 3")
                .containsEntry("typed result", "[8] 7")
                .containsEntry("other references", "[10, x, 3, 4, y, 5] [2, x, 3, 4, y, 5]");
    }

    @Test
    void typedCallbacksTakeAndGiveValueClassesAndNulls() {
        assertThat(facts)
                .containsEntry(
                        "references with value classes", "[a, a?, 40, null, b] [#a?, Barcode(digits=40), null, #b]");
    }

    @Test
    void whatDoesMoreThanNameAFunctionIsRefused() {
        assertRefused("lambda", "Pass a plain method reference");
        assertRefused("lambda with a value class", "Pass a plain method reference");
        assertRefused("stored reference", "Pass a plain method reference");
        assertRefused("argument left out", "Pass a plain method reference");
        assertRefused("bound extension", "Pass a plain method reference");
        assertRefused("result dropped", "the method returns a value");
    }

    @Test
    void aWovenSuspendFunctionResumesOnWovenCoroutines() {
        assertThat(facts).containsEntry("idle suspend", "[] got 7").containsEntry("other object", "[] got 7");
    }

    @ParameterizedTest
    @ValueSource(strings = {"final", "open", "private", "interface", "other dispatcher"})
    void aSuspendFunctionIsOneCallWithOneResult(String kind) {
        assertThat(facts).containsEntry(kind, "[before 7, after 7, result got 7, always] got 7");
    }

    @Test
    void soIsOneThatNeverSuspendsOrStandsInAnInterfaceOrIsHookedAtItsCall() {
        assertThat(facts)
                .containsEntry("never suspends", "[before 7, after 7, result 7, always] 7")
                .containsEntry("default", "[before 7, after 7, result promised 7, always] promised 7")
                .containsEntry("at its call", "[before 7, after 7, result got 7, always] counted 7, got 7")
                .containsEntry("only before", "[7] got 7");
    }

    @Test
    void failureAndCancellationAreTheOutcome() {
        assertThat(facts)
                .containsEntry("throws", "[before 7, finally, error IOException, always] sold out")
                .containsEntry("cancelled", "[before 60000, cancel, error JobCancellationException, always] true");
    }

    @Test
    void whatALateObserverThrowsReachesTheCaller() {
        assertThat(facts).containsEntry("observer throws", "[late] late");
    }

    @Test
    void observersAndTheCallerOfATailCallResumeOnTheCallersDispatcher() {
        assertThat(facts).containsEntry("tail call", "[true] 7 true");
    }

    @Test
    void theTimeAndTheResultAreThoseOfTheWholeCall() {
        assertThat(facts)
                .containsEntry("elapsed", "[true] kotlin.Unit")
                .containsEntry("suspend value class", "[#a, #a] [#a, #a]")
                .containsEntry("future", "[returned, done] true");
    }

    @Test
    void timeoutsFlowsAndSequencesWorkAsWithoutHooks() {
        assertThat(facts)
                .containsEntry("timed out", "[TimeoutCancellationException] null")
                .containsEntry("flow", "[got 1, got 2] [got 1, got 2]")
                .containsEntry("sequence", "[after 2, after 1] [1, 2, 1]");
    }

    @Test
    void aRecorderWaitsForTheOutcomeOfASuspendFunction() {
        assertThat(facts)
                .containsEntry("recorded", "[] [1 got 1, 2 got 2]")
                .containsEntry("recorded cancellation", "[1 begun, 0 returned] [true]");
    }

    @Test
    void aGateHoldsASuspendFunctionAtItsEntryAndAtItsOutcome() {
        assertThat(facts)
                .containsEntry("gates", "[7, got 7, false] got 7")
                .containsEntry("cancelled at a gate", "[] [true]");
    }

    @Test
    void theManualsExamplesRun() {
        assertThat(facts)
                .containsEntry("manual", "[clearing, added TEA] kotlin.Unit")
                .containsEntry("manual, suspending", "[fetching 7, got 700] 700");
    }

    @Test
    void countsAndConditionsSeeEachCallOnce() {
        assertThat(facts)
                .containsEntry("counts", "[asked, got 1, before 2, asked, got 2, asked, after] 3")
                .containsEntry("this thread", "[got 2] got 2")
                .containsEntry("crowd", "[] 3000 3000 3000");
    }

    @Test
    void aSuspendedCallKeepsTheHooksThatItBeganWith() {
        assertThat(facts).containsEntry("changed meanwhile", "[first] got 7");
    }

    @Test
    void aSuspendFunctionIsInsideItsSuspendedCallers() {
        assertThat(facts)
                .containsEntry("outermost", "[before 3, after 3, result 3, always] 3")
                .containsEntry("inside", "[got 7] got 7, counted 7");
    }

    @Test
    void soIsAnyOtherFunctionUntilTheCallerEndsUnlessItRunsInANewCoroutine() {
        assertThat(facts)
                .containsEntry("inside, plain", "[counted 7] counted 7, got 7")
                .containsEntry("inside, at any depth", "[1, 3] counted 4")
                .containsEntry("in a flow", "[1, 3] counted 4");
    }

    @Test
    void calledFromFindsTheCodeOfAnOpenSuspendFunction() {
        assertThat(facts)
                .containsEntry("from an open function", "[counted 7] got 7, counted 7")
                .containsEntry("from an object's open function", "[7] got 7, counted 7");
    }

    @Test
    void aroundRunsOnceAndEndsBeforeTheLaterSteps() {
        assertThat(facts)
                .containsEntry("around", "[around 7, got 8] got 8")
                .containsEntry("around changes a result", "[] 8")
                .containsEntry("outcome overtakes around", "[around, 7] 7")
                .containsEntry("around throws", "[finally] injected");
    }

    @Test
    void anAroundThatTakesASuspensionForTheOutcomeFails() {
        assertRefused("around drops the suspension", "COROUTINE_SUSPENDED", "Return it as it is");
        assertRefused("around casts the suspension", "COROUTINE_SUSPENDED", "Return it as it is");
        assertRefused("around proceeds twice", "resumed twice");
    }

    @Test
    void afterAdviceWaitsForTheOutcome() {
        assertThat(facts)
                .containsEntry(
                        "advice",
                        "[asked 7, answered got 7, result, finally, failed, sold out, delivered 9] [got 7, sold out, got 9]");
    }

    @Test
    void aSuspendFunctionCanBeReplacedOrDisabled() {
        assertThat(facts)
                .containsEntry("replaced", "[stub] stub")
                .containsEntry("replacement suspends", "[later] later")
                .containsEntry("replaced by a Result", "[] stub")
                .containsEntry("replaceVoid", "[skipped] kotlin.Unit")
                .containsEntry("disabled", "[] closed");
        assertRefused("replaced wrongly", "returned java.lang.Integer", "which returns java.lang.String");
        assertRefused("replaced without its box", "returned java.lang.Long", "which returns orders.Barcode");
    }

    private static void assertRefused(String step, String... words) {
        assertThat(facts.get(step)).as(step).startsWith("refused").contains(words);
    }
}
