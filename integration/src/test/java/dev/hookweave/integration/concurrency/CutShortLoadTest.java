package dev.hookweave.integration.concurrency;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Jvm;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CutShortLoadTest {
    @ParameterizedTest
    @CsvSource({"Declaring, stack", "Declaring, heap", "Declaring, another error", "Inheriting, stack"})
    void aClassWhoseWeavingFailsAsItLoadsGetsItsHooksAfterwardsWithAWarning(String type, String failure) {
        Map<String, String> facts = Jvm.plain()
                .flags("-Xmx48m")
                .agent("")
                .run(CutShortLoad.class, type, failure)
                .facts();

        assertThat(facts).containsEntry("fired", "1");
        assertThat(facts.get("warned")).contains("CutShortLoad$" + type + " could not be woven as it loaded");
    }
}
