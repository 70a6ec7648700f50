package dev.hookweave.integration.attach;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hookweave.integration.Run;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** {@code trace --depth}. */
class TraceDepthTest extends DepotTraces {
    @Test
    void theFirstCallIsFollowedThroughTheImplementationsThatRunAndRepeatsAreFolded() {
        Terminal trace = trace("ship", "--depth", "4", "--limit", "1");

        assertThat(depot.ask("ship tea")).isEqualTo("50");

        Run run = trace.finish();
        assertThat(calls(run))
                .containsExactly(
                        "Dock.ship(\"tea\") -> 50",
                        "  Dock.check(\"tea\")",
                        "    String.equals(_) -> false",
                        "  Dock.weigh(1) -> 1 (50 calls)",
                        "  Lorry.deliver(50) -> 50",
                        "    Van.deliver(50) -> 50",
                        "      Thread.sleep(30)");
        assertThat(run.out()).containsPattern("Thread.sleep\\(30\\) \\(\\d{2,}\\.\\d{3} ms\\) at Depot.java:\\d+");
    }

    @Test
    void onlyWhatACallReachesWithinTheDepthIsHooked() {
        Terminal trace = trace("ship", "--depth", "2", "--limit", "2");

        assertThat(depot.ask("hooks")).contains("in Depot$Dock.ship").doesNotContain("in Depot$Dock.check", "Lorry");
        depot.ask("ship tea");
        assertThat(depot.ask("hooks"))
                .contains("in Depot$Dock.check", "in Depot$Lorry.deliver")
                .doesNotContain("in Depot$Van", "Drone");
        depot.ask("ship tea");

        assertThat(calls(trace.finish()))
                .contains("    Van.deliver(50) -> 50")
                .noneMatch(line -> line.contains("sleep"));
    }

    @Test
    void lambdasConstructorsAndProxiesAreFollowed() {
        Terminal trace = trace("indirect", "--depth", "2", "--limit", "1");

        assertThat(depot.ask("indirect")).isEqualTo("17");

        assertThat(calls(trace.finish()))
                .containsExactly(
                        "Dock.indirect() -> 17",
                        "  Optional.of(5) -> _",
                        "  Optional.ifPresent(_)",
                        "    Dock.weigh(5) -> 1",
                        "  Crate.new() -> Crate{}",
                        "    Math.max(1, 2) -> 2",
                        "  IntUnaryOperator.applyAsInt(7) -> 14",
                        "    Math.addExact(7, 7) -> 14",
                        "  Scale.tare() -> 3",
                        "    Math.min(3, 4) -> 3");
    }

    @Test
    void aSecretStaysMaskedInTheCallees() {
        Terminal trace = trace("logIn", "--depth", "3", "--limit", "1");
        depot.ask("login");

        Run run = trace.finish();
        assertThat(run.out()).doesNotContain("hunter");
        assertThat(calls(run))
                .contains(
                        "  Dock.header(\"Cookie\") -> ***",
                        "  Dock.compare(***, ***) -> false",
                        "  Dock.open(***) -> false");
    }

    @Test
    void aMatchedCalleeShowsOnceAndIsFollowedAsDeepAsItsCaller() {
        Terminal trace = trace("down", "--depth", "1", "--limit", "1");
        depot.ask("down 2");

        assertThat(calls(trace.finish()))
                .containsExactly("Dock.down(2) -> 2", "  Dock.down(1) -> 1", "    Dock.down(0) -> 0");
    }

    @Test
    void aTreeHasAStatedNumberOfLines() {
        Terminal trace = trace("down", "--depth", "1", "--limit", "1");

        assertThat(depot.ask("down 1100")).isEqualTo("1100");

        Run run = trace.finish();
        assertThat(calls(run)).hasSize(1000).last().asString().endsWith("[not all followed]");
        assertThat(run.err()).contains("at most 1000 lines");
    }

    @Test
    void itCombinesWithTheOtherOptions() throws IOException {
        Terminal trace = trace("ship", "--depth=2", "--throws", "--stack", "--json", "--no-values", "--limit=1");
        depot.ask("ship tea");
        depot.ask("ship gold");

        List<JsonNode> calls = objects(trace.finish());
        assertThat(calls)
                .extracting(call -> call.get("depth") + " " + call.get("method").asText() + " " + call.get("failures"))
                .containsExactly("2 equals 0", "2 new 0", "1 check 1", "0 ship 1");
        assertThat(calls.get(3).get("stack").get(0).asText()).contains("Depot.answer(Depot.java:");
        assertThat(calls.toString()).doesNotContain("gold", "not shipped");
    }

    @Test
    void aSummaryHasARowForEachCalleeOfTheKeptCalls() throws IOException {
        Terminal trace = trace("ship", "--depth=1", "--summary", "--json", "--slower-than=30", "--limit=2");
        depot.ask("ship tea");
        depot.ask("ship tea");

        assertThat(objects(trace.finish()))
                .extracting(row -> row.get("method").asText() + " " + row.get("calls"))
                .containsExactlyInAnyOrder("ship 2", "check 2", "weigh 100", "deliver 2");
    }

    @Test
    @Tag("long")
    void itStopsAtAStatedNumberOfMethods() throws IOException, InterruptedException {
        assertThat(depot.ask("count")).isEqualTo("9");
        String pointcut = "execution(* " + DOCK + ".count())";
        try (Spawned trace =
                Spawned.start(Spawned.hookweave("trace", depot.pid(), pointcut, "--depth", "30", "--no-values"))) {
            trace.awaitErr("Ctrl-C");
            Spawned.await(
                    () -> depot.ask("count").equals("9") && trace.err().contains("stops at 200 methods"),
                    () -> "the limit, only " + trace.err());

            assertThat(depot.ask("count")).isEqualTo("9");
            assertThat(depot.ask("hooks").split("trace --depth", -1)).hasSize(201);
            assertThat(trace.interrupt().out()).contains("[not all followed]");
        }
    }
}
