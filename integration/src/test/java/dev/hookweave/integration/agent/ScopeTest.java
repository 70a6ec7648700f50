package dev.hookweave.integration.agent;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Jvm;
import dev.hookweave.integration.Run;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which classes take a hook, which count as the user's own code, and what the agent says about the others. */
class ScopeTest {
    private static Survey survey;

    @BeforeAll
    static void build(@TempDir Path directory) throws IOException {
        survey = Survey.build(directory);
    }

    @Test
    void withoutTheAgentTheRefusalNamesTheExactFlagAndAttach() {
        Run run = Jvm.bare().classPath(survey.classes(), Jvm.JAR).run("app.Main");

        assertThat(Survey.fired(run)).isEmpty();
        assertThat(Survey.refusal(run, "app.Own")).contains("-javaagent:" + Jvm.JAR, "Hooks.attach()");
        assertThat(Survey.explanation(run, "app.Own")).contains("-javaagent:" + Jvm.JAR);
    }

    @Test
    void withNoOptionEveryClassFromADirectoryIsTheUsersOwnAndNothingIsPrintedOrWritten(@TempDir Path workingDirectory) {
        ProcessBuilder process =
                Jvm.bare().agent("").classPath(survey.classes()).process("app.Main");
        Run run = Run.of(process.directory(workingDirectory.toFile()));

        assertThat(run.quietLines())
                .hasSize(2 * Survey.CLASSES.size())
                .allMatch(line -> line.matches("(fired|explain) .*"));
        assertThat(workingDirectory).isEmptyDirectory();
        assertThat(Survey.fired(run)).isEqualTo(Survey.CLASSES);
        assertThat(Survey.own(run)).isEqualTo(Survey.CLASSES);
    }

    @Test
    void inAJarEveryClassTakesAHookAndOnlyTheMainClassesPackageAndBelowAreTheUsersOwn() {
        Run run = survey.run("");

        assertThat(Survey.fired(run)).isEqualTo(Survey.CLASSES);
        assertThat(Survey.own(run)).containsExactly("app.Own", "app.deep.Below");
        assertThat(Survey.explanation(run, "lib.Tool")).contains("include=lib");
    }

    @Test
    void aPointcutThatNamesNoClassReachesTheUsersOwnCodeAndIncludeAlone() {
        assertThat(survey.swept("include=lib,exclude=lib.gen"))
                .containsExactly("app.Own", "app.deep.Below", "lib.Tool");
    }

    @Test
    void anExecutableJarsMainClassGivesThePackage() {
        Run run = Jvm.bare().agent("").run("-jar", survey.jar().toString());

        assertThat(Survey.own(run)).containsExactly("app.Own", "app.deep.Below");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Start", "org.junit.Start"})
    void theUnnamedPackageAndLaunchersGiveNoPrefix(String main) {
        Run run = Jvm.bare().agent("verbose").classPath(survey.jar()).run(main).succeeded();

        assertThat(run.out()).contains("fired app.Own");
        assertThat(Survey.own(run)).isEmpty();
        assertThat(run.err()).contains("skipped " + main).doesNotContain("woven " + main);
    }

    @Test
    void includeAddsPackagesAndClassesAndMayBeRepeated() {
        Run run = survey.run("include=lib:other.Thing,include=apple");

        assertThat(Survey.fired(run)).isEqualTo(Survey.CLASSES);
        assertThat(Survey.own(run)).isEqualTo(Survey.CLASSES);
        assertThat(Survey.explanation(run, "lib.gen.Made")).contains("include=lib");
    }

    @Test
    void excludeWinsOverIncludeAndOverTheDefault() {
        Run run = survey.run("exclude=lib.gen:app.deep:other,include=lib:lib.gen.Made");

        assertThat(Survey.fired(run)).containsExactly("app.Own", "apple.Lookalike", "lib.Tool");
        assertThat(Survey.refusal(run, "lib.gen.Made")).contains("exclude=lib.gen");
        assertThat(Survey.explanation(run, "app.deep.Below")).contains("exclude=app.deep");
    }

    @Test
    void anIncludeThatNeverMatchedIsNamedInExplain() {
        Run run = survey.run("include=ohter:apple");

        assertThat(Survey.explanation(run, "other.Thing"))
                .contains("include=ohter")
                .doesNotContain("include=apple");
    }

    @Test
    void anOptionThatNamesTheJdkSaysInOneLineThatItHasNoEffect() {
        Run run = survey.run("include=java.util:javax.sql:javax.inject,fields=java.io.StreamTokenizer,inherited=sun"
                        + ",exclude=java.sql,calls=java.lang.System.nanoTime,include=java.util")
                .succeeded();

        assertThat(run.err().lines().map(line -> line.replaceAll(".*warning: (\\S+) has no effect .*", "$1")))
                .containsExactly(
                        "include=java.util", "include=javax.sql", "fields=java.io.StreamTokenizer", "inherited=sun");
        assertThat(Survey.explanation(run, "other.Thing"))
                .contains("include=javax.inject")
                .doesNotContain("java.util");
    }

    @Test
    void underQuarkusTheClassesOfTheApplicationsJarAreTheUsersOwn(@TempDir Path directory) throws IOException {
        Path launcher = Program.compile(directory.resolve("launcher"), """
                        package io.quarkus.bootstrap.runner;

                        public class QuarkusEntryPoint {
                            public static void main(String[] args) throws Exception {
                                java.net.URL[] jars = {java.nio.file.Path.of(args[0]).toUri().toURL()};
                                new java.net.URLClassLoader(jars).loadClass("app.Main")
                                        .getMethod("main", String[].class).invoke(null, (Object) new String[0]);
                            }
                        }
                        """)
                .jar("io.quarkus.bootstrap.runner.QuarkusEntryPoint");
        Path application = Files.createDirectory(directory.resolve("app")).resolve("shop.jar");
        try (FileSystem inside = FileSystems.newFileSystem(Files.copy(survey.jar(), application))) {
            Files.delete(inside.getPath("lib/Tool.class"));
            Files.delete(inside.getPath("lib/gen/Made.class"));
        }

        // The classes load from a jar that holds a library's too, as those do that Quarkus has enhanced.
        Run run = Jvm.bare()
                .agent("verbose")
                .run("-jar", launcher.toString(), survey.jar().toString());

        assertThat(Survey.own(run)).containsExactly("app.Own", "app.deep.Below", "apple.Lookalike", "other.Thing");
        assertThat(run.err()).contains("skipped io.quarkus.bootstrap.runner.QuarkusEntryPoint");
    }

    @Test
    void verboseLogsEachClassWovenOrSkippedWithTheReason() {
        Run run = survey.run("verbose,include=lib,exclude=lib.gen").succeeded();

        assertThat(run.err().lines())
                .allMatch(line -> line.matches("\\[hookweave] (woven|skipped) \\S+: \\S.*"))
                .anyMatch(line -> line.matches(".* woven app.Own: .*main class.*"))
                .anyMatch(line -> line.matches(".* woven lib.Tool: .*include=lib.*"))
                .anyMatch(line -> line.matches(".* skipped lib.gen.Made: .*exclude=lib.gen.*"))
                .anyMatch(line -> line.matches(".* skipped other.Thing: .*include.*"))
                .anyMatch(line -> line.matches(".* woven other.Thing: a hook has reached it"));
    }
}
