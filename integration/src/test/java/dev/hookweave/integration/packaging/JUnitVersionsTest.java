package dev.hookweave.integration.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Jvm;
import dev.hookweave.integration.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The extension's own tests again, on the oldest and the newest JUnit that it supports. */
@Tag("long")
class JUnitVersionsTest {
    private static Outside outside;

    @BeforeAll
    static void install(@TempDir Path home) throws IOException {
        outside = new Outside(home);
        outside.install();
    }

    @ParameterizedTest
    @ValueSource(strings = {"5.10.3", "6.1.3"})
    void theExtensionKeepsItsRules(String version) throws IOException {
        Path project = outside.project("junit-versions");
        for (String tests : List.of("src/test/java/dev/hookweave/junit", "src/test/java/fixtures/junit")) {
            Outside.copy(Outside.CHECKOUT.resolve("aspects").resolve(tests), project.resolve(tests));
        }
        if (version.startsWith("5.10")) {
            Files.delete(project.resolve("src/test/java/dev/hookweave/junit/ParameterizedClassTest.java"));
        }

        Run run = outside.maven(
                project,
                "test",
                "-Djunit.version=" + version,
                "-Dhookweave.version=" + Outside.VERSION,
                "-Dhookweave.jar=" + Jvm.JAR);

        assertThat(run.succeeded().out())
                .containsPattern("(?m)Tests run: \\d\\d+, Failures: 0, Errors: 0, Skipped: 0$");
        assertThat(project.resolve("target/surefire-reports/TEST-dev.hookweave.junit.ParallelTest.xml"))
                .content()
                .contains("junit-jupiter-engine-" + version + ".jar");
    }
}
