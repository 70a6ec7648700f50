package dev.hookweave.integration.agent;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Jvm;
import dev.hookweave.integration.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Options as people type them, on a real command line. {@link OptionParserTest} has the many variants. */
class TypedOptionsTest {
    private static Survey survey;

    @BeforeAll
    static void build(@TempDir Path directory) throws IOException {
        survey = Survey.build(directory);
    }

    @Test
    void spacesQuotesCaseWildcardsAndTrailingSeparatorsChangeNothing() {
        Run run = survey.run("' Include = lib.* : other/Thing: , EXCLUDE=lib.gen..* ,'");

        assertThat(Survey.own(run)).containsExactly("app.Own", "app.deep.Below", "lib.Tool", "other.Thing");
        assertThat(Survey.refusal(run, "lib.gen.Made")).contains("exclude=lib.gen");
    }

    @Test
    void theJarMayHaveSpacesInItsPath(@TempDir Path directory) throws IOException {
        Path jar = Files.copy(
                Jvm.JAR, Files.createDirectory(directory.resolve("my tools")).resolve("hook weave.jar"));

        Run run = Jvm.bare().flags("-javaagent:" + jar).classPath(survey.jar()).run("app.Main");
        Run withoutAgent = Jvm.bare().classPath(survey.jar(), jar).run("app.Main");

        assertThat(Survey.fired(run)).contains("app.Own");
        assertThat(Survey.refusal(withoutAgent, "app.Own")).contains("\"-javaagent:" + jar + "\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"cache=off", "verbose=maybe"})
    void aBadOptionStopsTheJvmWithOneLineThatNamesItAndTheValidOnes(String option) {
        assertThat(stopped("include=app," + option))
                .contains(
                        '"' + option + '"',
                        "include=",
                        "exclude=",
                        "fields=",
                        "inherited=",
                        "setup=",
                        "calls=",
                        "trace=",
                        "verbose");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aWindowsPathIsRefusedElsewhere() {
        assertThat(stopped("setup=C:\\me\\A.java")).contains("setup=C:\\me\\A.java", "Windows path");
    }

    private static String stopped(String options) {
        Run run = survey.run(options);
        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).hasLineCount(1);
        return run.err();
    }
}
