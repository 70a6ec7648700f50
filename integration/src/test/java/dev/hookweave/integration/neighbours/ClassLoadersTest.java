package dev.hookweave.integration.neighbours;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Jvm;
import dev.hookweave.integration.Run;
import dev.hookweave.integration.neighbours.loaders.Host;
import dev.hookweave.integration.neighbours.plugin.Counter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClassLoadersTest {
    private static Map<String, String> facts;

    @BeforeAll
    static void runTheHost(@TempDir Path plugin) throws IOException {
        Programs.copyPackage(Counter.class, plugin);
        Run run = Jvm.plain()
                .agent("include=" + Counter.class.getPackageName())
                .run(Host.class, plugin.toString(), Jvm.JAR.toString());
        assertThat(run.err()).isEmpty();
        facts = run.facts();
    }

    @ParameterizedTest
    @ValueSource(strings = {"child-first", "isolated", "bundle", "own copy"})
    void theHostHooksAPluginWhateverItsLoaderCanSee(String kind) {
        assertThat(facts).containsEntry(kind + " from outside", "[" + kind + ", 2] 2");
    }

    @Test
    void aClassOfTheSameNameInAnotherLoaderIsUntouched() {
        assertThat(facts).containsEntry("namesake", "[] 1");
    }

    @Test
    void aChildFirstPluginHooksItselfThroughTheAgentsJar() {
        assertThat(facts).containsEntry("child-first from inside", "[] hooked 42");
    }

    @ParameterizedTest
    @ValueSource(strings = {"child-first", "isolated"})
    void aSecondCopyOfTheJarIsRefusedAsACopyAndNotAsAMissingAgent(String kind) {
        assertThat(facts.get(kind + " with a copy from inside"))
                .startsWith("[] HookException")
                .contains("copy", "provided");
    }
}
