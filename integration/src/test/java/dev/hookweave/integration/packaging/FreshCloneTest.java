package dev.hookweave.integration.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Jvm;
import dev.hookweave.integration.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** From {@code git clone} to a hook in another project, with an empty local repository. */
@Tag("long")
class FreshCloneTest {
    private static Outside outside;

    @BeforeAll
    static void cloneAndInstall(@TempDir Path home) throws IOException {
        outside = new Outside(home);
        // The origin is a commit of the working tree, so that the clone holds what the shipped jar was built from.
        Path origin = home.resolve("origin.git");
        String[] inOrigin = {
            "--git-dir=" + origin,
            "--work-tree=" + Outside.CHECKOUT,
            "-c",
            "commit.gpgSign=false",
            "-c",
            "user.name=test",
            "-c",
            "user.email=test@example.com"
        };
        git("init", "--bare", origin.toString());
        git(inOrigin, "add", "--all");
        git(inOrigin, "commit", "--message=Snapshot");
        git("clone", origin.toUri().toString(), "hookweave");

        outside.maven(home.resolve("hookweave"), "install", "-pl", "aspects", "-Dmaven.test.skip")
                .succeeded();
    }

    @Test
    void aConsumerRunsItsHooksInMainAndInATest() throws IOException {
        Run run = outside.maven(outside.project("shop"), "test", "exec:exec").succeeded();

        assertThat(run.out()).contains("Tests run: 2, Failures: 0, Errors: 0, Skipped: 0", "[tea, 2]");
    }

    @ParameterizedTest
    @ValueSource(strings = {".jar", "-sources.jar", "-javadoc.jar", ".pom"})
    void anotherDirectoryTimeAndTimeZoneGiveTheSameBytes(String suffix) throws IOException {
        Path shipped = Jvm.JAR.resolveSibling("hookweave" + suffix);

        assertThat(Files.mismatch(outside.installed(suffix), shipped))
                .as("first differing byte (leftovers of an earlier build? try mvn clean)")
                .isEqualTo(-1);
    }

    private static void git(String... args) {
        git(new String[0], args);
    }

    private static void git(String[] options, String... args) {
        String[] command = Stream.of(new String[] {"git"}, options, args)
                .flatMap(Stream::of)
                .toArray(String[]::new);
        outside.run(outside.home(), command).succeeded();
    }
}
