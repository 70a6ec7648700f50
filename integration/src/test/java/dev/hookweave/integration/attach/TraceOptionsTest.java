package dev.hookweave.integration.attach;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hookweave.integration.Run;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Which calls a trace keeps, and what it says of them. */
class TraceOptionsTest extends DepotTraces {
    @Test
    void whenIsAskedAsACallBeginsAndItsOwnCallsAreNotTraced() {
        String when = "call.arg(0) instanceof List<?> items && items.contains(\"jam\")" + " && ((" + DOCK
                + ") call.self()).toString() != null // of the dock";
        Terminal trace = tracePointcut(
                "execution(* " + DOCK + ".drain(..)) || execution(* " + DOCK + ".toString())",
                "--when",
                when,
                "--limit=1");
        depot.ask("drain tea");
        depot.ask("drain jam");

        assertThat(calls(trace.finish())).containsExactly("Dock.drain([jam]) -> 3");
    }

    @Test
    void aWhenThatAsksForTheOutcomeWaitsForIt() {
        Terminal trace = trace("down", "--when", "call.result().equals(1)", "--limit", "1");
        depot.ask("down 2");

        assertThat(calls(trace.finish())).containsExactly("  Dock.down(1) -> 1");
    }

    @Test
    void aWhenThatThrowsIsReportedAndNeverReachesTheProgram() {
        Terminal trace = trace("down", "--when", "6 / call.arg(0, int.class) == 2", "--summary", "--limit", "1");

        assertThat(depot.ask("down 0")).isEqualTo("0");
        assertThat(depot.ask("down 3")).isEqualTo("3");

        Run run = trace.finish().succeeded();
        assertThat(run.err()).contains("--when threw java.lang.ArithmeticException", "threw for 2 calls");
        assertThat(run.out()).containsPattern("\n +1 +0 .*Dock.down\\(int\\)");
    }

    @Test
    void aWhenThatDoesNotCompileIsRefusedAtTheTerminal() {
        Run run = trace("down", "--when", "call.argument(0) == null").finish();

        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.err()).hasLineCount(1).contains("--when", "cannot find symbol", "argument");
    }

    @Test
    void throwsKeepsTheCallsThatFailAndStackSaysWhoCalled() {
        Terminal trace = trace("check", "--throws", "--stack", "--limit", "1");
        depot.ask("ship tea");
        depot.ask("ship gold");

        assertThat(calls(trace.finish()))
                .map(line -> line.replaceAll("dev.hookweave.integration.attach.|:\\d+", ""))
                .containsExactly(
                        "Dock.check(\"gold\") threw java.lang.IllegalArgumentException: not shipped",
                        "    from Dock.ship(Depot.java)",
                        "    from Depot.answer(Depot.java)",
                        "    from Depot.main(Depot.java)");
    }

    @Test
    void noValuesShowsTypesAlone() {
        Terminal trace = trace("*", "--no-values", "--throws", "--limit", "2");
        depot.ask("ship tea");
        depot.ask("ship gold");

        assertThat(calls(trace.finish()))
                .containsExactly(
                        "  Dock.check(String) threw java.lang.IllegalArgumentException",
                        "Dock.ship(String) threw java.lang.IllegalArgumentException");
    }

    @Test
    void aSummaryHasOneRowAMethodWithItsCallers() throws IOException {
        Terminal trace = trace("*", "--summary", "--stack", "--json", "--limit", "106");
        List.of("tea", "gold", "jam").forEach(item -> depot.ask("ship " + item));

        List<JsonNode> rows = objects(trace.finish());
        assertThat(rows)
                .extracting(row -> row.get("method").asText() + " " + row.get("calls") + " " + row.get("failures"))
                .containsExactlyInAnyOrder("ship 3 1", "check 3 1", "weigh 100 0");
        JsonNode ship = rows.get(0);
        assertThat(ship.get("medianMillis").asDouble())
                .isBetween(29.0, ship.get("p99Millis").asDouble());
        assertThat(ship.get("totalMillis").asDouble())
                .isGreaterThan(ship.get("longestMillis").asDouble() + 29);
        assertThat(ship.at("/stacks/0/calls").asInt()).isEqualTo(3);
        assertThat(ship.at("/stacks/0/stack/0").asText()).contains("Depot.answer");
    }

    /** Eight bytes for each call would not fit in the depot's heap. */
    @Test
    void aSummaryOfAHotMethodCountsEveryCallInBoundedMemory() {
        Terminal trace = trace("weigh", "--summary", "--limit", "7000000");

        assertThat(depot.ask("hot 7000000")).isEqualTo("3500000");

        assertThat(trace.finish().succeeded().out().lines())
                .satisfiesExactly(
                        header -> assertThat(header).containsSubsequence("calls", "failures", "total", "median", "p99"),
                        row -> assertThat(row).matches(" +7000000 +0( +[\\d.]+){4}  Depot\\$Dock.weigh\\(int\\)"));
    }

    @Test
    void aSummaryDoesNotCountItsOwnCallsIntoTheJdk() {
        String counter = " || execution(* java.util.concurrent.atomic.AtomicLongArray.getAndIncrement(..))";
        Terminal trace = tracePointcut("execution(* " + DOCK + ".down(..))" + counter, "--summary", "--limit", "9");
        depot.ask("down 8");

        assertThat(trace.finish().succeeded().out()).hasLineCount(2).containsPattern("\n +9 +0 .*Dock.down");
    }

    @Test
    void aPointcutMayNameCallsAndFields() {
        String uses = "set(* " + DOCK + ".shipped) || (call(* sleep(..)) && within(" + Depot.class.getName() + "..*))";
        Terminal trace = tracePointcut(uses, "--limit", "2");
        depot.ask("ship tea");

        Run run = trace.finish();
        assertThat(calls(run)).containsExactly("Dock.shipped = 50", "Thread.sleep(30)");
        assertThat(run.err()).hasLineCount(1);
    }
}
