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
import org.junit.jupiter.params.provider.ValueSource;

/** The Maven recipes for AspectJ's weaver, on the unchanged sources of the project that uses the agent. */
@Tag("long")
class WeaverRecipesTest {
    private static Outside outside;

    @BeforeAll
    static void install(@TempDir Path home) throws IOException {
        outside = new Outside(home);
        outside.install();
    }

    @ParameterizedTest
    @ValueSource(strings = {"aop-xml", "ajc"})
    void hooksFireInMainAndInASurefireTestWithoutTheAgent(String recipe) throws IOException {
        Path project = outside.project(recipe);
        Outside.copy(outside.project("shop").resolve("src"), project.resolve("src"));

        Run build = outside.maven(project, "test", "exec:exec").succeeded();

        assertThat(project.resolve("pom.xml")).content().doesNotContain("${dev.hookweave:hookweave:jar}");
        assertThat(build.out().lines().filter(line -> line.matches("\\[\\w+, \\d]")))
                .containsExactly("[tea, 2]");
        assertThat(build.out()).contains("Tests run: 2, Failures: 0, Errors: 0, Skipped: 0");
        assertThat(build.out() + build.err()).doesNotContain("[hookweave]", "Xlint");
    }

    @Test
    void theOptionAspectsTakesThePlaceOfAspectjsAgentUnderSurefire() throws IOException {
        Run build = outside.maven(outside.project("switched"), "test").succeeded();

        assertThat(build.out()).contains("Tests run: 1, Failures: 0, Errors: 0, Skipped: 0");
        assertThat(build.out() + build.err()).doesNotContain("[hookweave]");
    }
}
