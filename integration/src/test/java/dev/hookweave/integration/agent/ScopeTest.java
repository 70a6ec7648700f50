package dev.hookweave.integration.agent;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Jvm;
import dev.hookweave.integration.Run;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which classes the agent weaves, and what it says about the others. */
class ScopeTest {
    private static Survey survey;

    @BeforeAll
    static void build(@TempDir Path directory) throws IOException {
        survey = Survey.build(directory);
    }

    @Test
    void withoutTheAgentTheRefusalNamesTheExactFlag() {
        Run run = Jvm.bare().classPath(survey.classes(), Jvm.JAR).run("app.Main");

        assertThat(Survey.fired(run)).isEmpty();
        assertThat(Survey.refusal(run, "app.Own")).contains("-javaagent:" + Jvm.JAR);
        assertThat(Survey.explanation(run, "app.Own")).contains("-javaagent:" + Jvm.JAR);
    }

    @Test
    void theAgentPrintsNothingAndLeavesNoFileWhileItWeaves(@TempDir Path workingDirectory) {
        ProcessBuilder process =
                Jvm.bare().agent("cache=off").classPath(survey.classes()).process("app.Main");

        Run run = Run.of(process.directory(workingDirectory.toFile()));

        assertThat(run.quietLines())
                .hasSize(2 * Survey.CLASSES.size())
                .allMatch(line -> line.matches("(fired|explain) .*"));
        assertThat(workingDirectory).isEmptyDirectory();
    }

    @Test
    void everyClassFromADirectoryIsWovenWithNoOption() {
        Run run = Jvm.bare().agent("").classPath(survey.classes()).run("Start");

        assertThat(Survey.fired(run)).isEqualTo(Survey.CLASSES);
    }

    @Test
    void inAJarOnlyTheMainClassesPackageAndBelowAreWovenWithNoOption() {
        Run run = survey.run("");

        assertThat(Survey.fired(run)).containsExactly("app.Own", "app.deep.Below");
        assertThat(Survey.refusal(run, "lib.Tool")).contains("include=lib");
        assertThat(Survey.explanation(run, "lib.Tool")).contains("include=lib");
    }

    @Test
    void anExecutableJarsMainClassGivesThePackage() {
        Run run = Jvm.bare().agent("").run("-jar", survey.jar().toString());

        assertThat(Survey.fired(run)).containsExactly("app.Own", "app.deep.Below");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Start", "org.junit.Start"})
    void theUnnamedPackageAndLaunchersGiveNoPrefix(String main) {
        Run run = Jvm.bare().agent("verbose").classPath(survey.jar()).run(main).succeeded();

        assertThat(run.out()).contains("refused app.Own").doesNotContain("fired ");
        assertThat(run.err()).contains("skipped " + main).doesNotContain("] woven");
    }

    @Test
    void includeAddsPackagesAndClassesAndMayBeRepeated() {
        Run run = survey.run("include=lib:other.Thing,include=apple");

        assertThat(Survey.fired(run)).isEqualTo(Survey.CLASSES);
        assertThat(Survey.explanation(run, "lib.gen.Made")).contains("include=lib");
    }

    @Test
    void excludeWinsOverIncludeAndOverTheDefault() {
        Run run = survey.run("exclude=lib.gen:app.deep,include=lib:lib.gen.Made");

        assertThat(Survey.fired(run)).containsExactly("app.Own", "lib.Tool");
        assertThat(Survey.refusal(run, "lib.gen.Made")).contains("exclude=lib.gen");
        assertThat(Survey.explanation(run, "app.deep.Below")).contains("exclude=app.deep");
    }

    @Test
    void anIncludeThatNeverMatchedIsNamedInTheRefusalAndInExplain() {
        Run run = survey.run("include=ohter:apple");

        assertThat(Survey.refusal(run, "other.Thing")).contains("include=ohter").doesNotContain("include=apple");
        assertThat(Survey.explanation(run, "other.Thing")).contains("include=ohter");
    }

    @Test
    void verboseLogsEachClassWovenOrSkippedWithTheReason() {
        Run run = survey.run("verbose,include=lib,exclude=lib.gen").succeeded();

        assertThat(run.err().lines())
                .allMatch(line -> line.matches("\\[hookweave] (woven|skipped) \\S+: \\S.*"))
                .anyMatch(line -> line.matches(".* woven app.Own: .*main class.*"))
                .anyMatch(line -> line.matches(".* woven lib.Tool: .*include=lib.*"))
                .anyMatch(line -> line.matches(".* skipped lib.gen.Made: .*exclude=lib.gen.*"))
                .anyMatch(line -> line.matches(".* skipped other.Thing: .*include.*"));
    }
}
