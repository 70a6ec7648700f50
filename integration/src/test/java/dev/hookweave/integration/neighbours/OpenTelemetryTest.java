package dev.hookweave.integration.neighbours;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Jvm;
import dev.hookweave.integration.Run;
import dev.hookweave.integration.neighbours.telemetry.Jobs;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("long")
class OpenTelemetryTest {
    /** It exports nothing, and has none of the resource providers that ask the network where it runs. */
    private static final String[] OPEN_TELEMETRY = {
        "-javaagent:" + Jvm.library("opentelemetry-javaagent"),
        "-Dotel.traces.exporter=none",
        "-Dotel.metrics.exporter=none",
        "-Dotel.logs.exporter=none",
        "-Dotel.java.enabled.resource.providers=io.opentelemetry.sdk.autoconfigure.EnvironmentResourceProvider",
        "-Dotel.javaagent.logging=none"
    };

    @ParameterizedTest(name = "OpenTelemetry first: {0}")
    @ValueSource(booleans = {true, false})
    void hooksFireInClassesThatBothAgentsChangeAndARecordKeepsItsShape(boolean first) {
        Jvm jvm = Jvm.plain().flags("-XX:TieredStopAtLevel=1", "-XX:-CreateCoredumpOnCrash");
        Run run = (first ? jvm.flags(OPEN_TELEMETRY).agent("") : jvm.agent("").flags(OPEN_TELEMETRY)).run(Jobs.class);

        assertThat(run.succeeded().out().lines())
                .containsExactly(
                        "instrumented: [] true",
                        "idle: [] print",
                        "shape before: [] [name] true",
                        "wrapped: [] print!",
                        "made: [new[scan]] scan",
                        "in the JDK: [execute] print",
                        "shape after: [] [name] true");
        assertThat(run.err()).doesNotContainIgnoringCase("hookweave");
    }
}
