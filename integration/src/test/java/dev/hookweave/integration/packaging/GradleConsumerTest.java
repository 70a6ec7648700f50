package dev.hookweave.integration.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Run;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The Gradle recipes, in projects outside the checkout. */
@Tag("long")
class GradleConsumerTest {
    private static Outside outside;

    @BeforeAll
    static void install(@TempDir Path home) throws IOException {
        outside = new Outside(home);
        outside.install();
    }

    @Test
    void hooksFireInMainAndInATest() throws IOException {
        Path shop = outside.project("shop");

        Run run = outside.gradle(shop, "run", "test");

        assertThat(run.succeeded().out().lines()).containsExactly("[tea, 2]");
        assertThat(shop.resolve("build/test-results/test/TEST-com.acme.CartTest.xml"))
                .content()
                .contains("tests=\"2\" skipped=\"0\" failures=\"0\" errors=\"0\"");
    }

    @ParameterizedTest
    @MethodSource("dev.hookweave.integration.packaging.Outside#jdks")
    void oneDependencyIsTheWholeSetUpOfATest(String jdk) throws IOException {
        Path project = outside.project("first-test");

        Run run = outside.on(jdk).gradle(project, "test").succeeded();

        assertThat(project.resolve("build/test-results/test/TEST-com.acme.VoucherTest.xml"))
                .content()
                .contains("tests=\"2\" skipped=\"0\" failures=\"0\" errors=\"0\"")
                .doesNotContain("[hookweave]");
        assertThat(run.out() + run.err()).doesNotContain("[hookweave]");
    }
}
