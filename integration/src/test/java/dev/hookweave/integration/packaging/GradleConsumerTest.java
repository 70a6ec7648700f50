package dev.hookweave.integration.packaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.hookweave.integration.Run;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Gradle recipe, in a project outside the checkout. */
@Tag("long")
class GradleConsumerTest {
    @Test
    void hooksFireInMainAndInATest(@TempDir Path home) throws IOException {
        assumeTrue(gradleIsInstalled() || System.getenv("CI") != null, "gradle is not on the PATH");
        Outside outside = new Outside(home);
        outside.install();
        Path shop = outside.project("shop");

        Run run = outside.run(
                shop, "gradle", "--no-daemon", "-q", "-Dmaven.repo.local=" + outside.repository(), "run", "test");

        assertThat(run.succeeded().out().lines()).containsExactly("[tea, 2]");
        assertThat(shop.resolve("build/test-results/test/TEST-com.acme.CartTest.xml"))
                .content()
                .contains("tests=\"2\" skipped=\"0\" failures=\"0\" errors=\"0\"");
    }

    private static boolean gradleIsInstalled() {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(directory -> new File(directory, "gradle").canExecute());
    }
}
