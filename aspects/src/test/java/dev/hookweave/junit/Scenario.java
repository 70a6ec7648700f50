package dev.hookweave.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import java.util.List;
import java.util.Map;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.testkit.engine.EngineExecutionResults;
import org.junit.platform.testkit.engine.EngineTestKit;

/** A test class after a run in a Jupiter engine of its own. */
record Scenario(EngineExecutionResults results) {
    static Scenario run(Class<?> tests) {
        return run(tests, Map.of());
    }

    static Scenario run(Class<?> tests, Map<String, String> settings) {
        return new Scenario(EngineTestKit.engine("junit-jupiter")
                .configurationParameters(settings)
                .selectors(selectClass(tests))
                .execute());
    }

    List<Throwable> failures() {
        return results.allEvents()
                .failed()
                .map(event -> event.getRequiredPayload(TestExecutionResult.class)
                        .getThrowable()
                        .orElseThrow())
                .toList();
    }

    void passed(int tests) {
        assertThat(failures()).isEmpty();
        assertThat(results.testEvents().succeeded().count()).isEqualTo(tests);
    }
}
