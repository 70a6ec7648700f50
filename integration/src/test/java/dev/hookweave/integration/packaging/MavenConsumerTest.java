package dev.hookweave.integration.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The Maven recipes, in projects outside the checkout. */
@Tag("long")
class MavenConsumerTest {
    private static Outside outside;
    private static Path shop;
    private static Run build;

    @BeforeAll
    static void buildTheShop(@TempDir Path home) throws IOException {
        outside = new Outside(home);
        outside.install();
        shop = outside.project("shop");
        build = outside.maven(
                        shop,
                        "verify",
                        "exec:exec",
                        "dependency:build-classpath",
                        "-DincludeScope=compile",
                        "-Dmdep.outputFile=classpath.txt")
                .succeeded();
    }

    @Test
    void aHookFiresInMain() {
        assertThat(build.out().lines().filter(line -> line.matches("\\[\\w+, \\d]")))
                .containsExactly("[tea, 2]");
    }

    @Test
    void hooksFireInASurefireTest() {
        assertThat(build.out()).contains("Tests run: 2, Failures: 0, Errors: 0, Skipped: 0");
    }

    @Test
    void jacocoKeepsItsArgLineAndCoversTheHookedClass() throws IOException {
        // Group, package, class, then missed and covered instructions.
        assertThat(Files.readAllLines(shop.resolve("target/site/jacoco/jacoco.csv")))
                .anyMatch(line -> line.matches("shop,com\\.acme,Cart,0,[1-9].*"));
    }

    @Test
    void theDependencyBringsNoOther() {
        assertThat(shop.resolve("classpath.txt"))
                .hasContent(outside.installed(".jar").toString());
    }

    @ParameterizedTest
    @MethodSource("dev.hookweave.integration.packaging.Outside#jdks")
    void oneDependencyIsTheWholeSetUpOfATest(String jdk) throws IOException {
        Run run = outside.on(jdk).maven(outside.project("first-test"), "test").succeeded();

        assertThat(run.out()).contains("Tests run: 2, Failures: 0, Errors: 0, Skipped: 0");
        assertThat(run.out() + run.err()).doesNotContain("[hookweave]");
    }

    @Test
    void aSpringBootTestThatHooksABeanSharesItsContextWithOtherTests() throws IOException {
        Run run = outside.maven(outside.project("spring"), "test", "-Dsurefire.runOrder=alphabetical")
                .succeeded();

        assertThat(run.out())
                .containsOnlyOnce("The shop opens.")
                .containsSubsequence(
                        "Running com.acme.EarlierTest", "Running com.acme.HookedTest", "Running com.acme.LaterTest")
                .contains("Tests run: 7, Failures: 0, Errors: 0, Skipped: 0");
        assertThat(run.out() + run.err()).doesNotContain("[hookweave]");
    }

    @Test
    void whereTheAgentCannotAttachEachTestFailsWithTheLinesOfTheWorkingRecipes() throws IOException {
        Path project = outside.project("shop");
        String pom = Files.readString(project.resolve("pom.xml"));
        String gradle = Files.readString(project.resolve("build.gradle.kts"));
        Files.writeString(
                project.resolve("pom.xml"),
                pom.replaceAll("<argLine>.*</argLine>", "<argLine>-XX:-EnableDynamicAgentLoading</argLine>"));

        Run run = outside.maven(project, "test");

        assertThat(run.out()).contains("Tests run: 2, Failures: 0, Errors: 2", "needs the Hookweave agent");
        assertThat(trimmed(pom)).containsSubsequence(section(run, "Maven, in", "and in"));
        assertThat(trimmed(pom)).containsSubsequence(section(run, "and in <build>", "Gradle, in"));
        assertThat(trimmed(gradle)).containsSubsequence(section(run, "Gradle, in", "An IDE"));
        assertThat(run.out()).contains("-javaagent:" + outside.installed(".jar"));
    }

    private static List<String> section(Run run, String heading, String next) {
        List<String> lines = trimmed(run.out()).stream()
                .dropWhile(line -> !line.startsWith(heading))
                .skip(1)
                .takeWhile(line -> !line.startsWith(next))
                .toList();
        assertThat(lines).as(heading).isNotEmpty();
        return lines;
    }

    private static List<String> trimmed(String text) {
        return text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
    }
}
