package dev.hookweave.integration.neighbours;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Jvm;
import dev.hookweave.integration.Run;
import dev.hookweave.integration.neighbours.boot.Store;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.loader.tools.Library;
import org.springframework.boot.loader.tools.LibraryScope;
import org.springframework.boot.loader.tools.Repackager;

/** An executable jar as Boot's build plugins pack it, with Hookweave among its libraries, run with no option. */
class SpringBootTest {
    private static final List<String> LIBRARIES = List.of(
            "spring-boot",
            "spring-boot-autoconfigure",
            "spring-aop",
            "spring-beans",
            "spring-context",
            "spring-core",
            "spring-expression",
            "commons-logging",
            "micrometer-commons",
            "micrometer-observation");

    private static Run run;
    private static Map<String, String> facts;

    @BeforeAll
    static void runTheExecutableJar(@TempDir Path directory) throws IOException {
        run = Jvm.bare().agent("").run("-jar", executableJar(directory).toString(), "--spring.main.banner-mode=off");
        facts = run.facts();
    }

    @Test
    void theApplicationRunsFromNestedJarsBehindACglibProxy() {
        assertThat(facts).containsEntry("loader", "[] LaunchedClassLoader").containsEntry("cglib", "[] true");
        assertThat(run.err()).doesNotContain("[hookweave]");
    }

    @Test
    void aClassHookFiresOnceThroughTheProxy() {
        assertThat(facts).containsEntry("class hook", "[class, body] 3");
    }

    @Test
    void aCallThatTheProxyAnswersItselfFiresNothing() {
        assertThat(facts).containsEntry("cached", "[] 3");
    }

    @Test
    void aBeanMethodOfAnEnhancedConfigurationFiresOnce() {
        assertThat(facts.get("start")).startsWith("[bean method] ");
    }

    @Test
    void aHookOnTheProxyFiresAlsoForACallThatTheProxyAnswers() {
        assertThat(facts).containsEntry("on the proxy", "[proxy] 3").containsEntry("reference to the proxy", "[tea] 3");
    }

    @Test
    void aHookOnTheTargetFiresForCallsThroughTheProxyAndForSelfCalls() {
        assertThat(facts).containsEntry("on the target", "[price, body, lookUp] 6");
    }

    @Test
    void aNestedLibraryIsHookedWithNoOption() {
        assertThat(facts).containsEntry("library", "[library] NONE");
    }

    private static Path executableJar(Path directory) throws IOException {
        Path jar = Programs.jarOfPackage(Store.class, directory);
        Repackager repackager = new Repackager(jar.toFile());
        repackager.setMainClass(Store.class.getName());
        repackager.repackage(packer -> {
            packer.library(new Library(Jvm.JAR.toFile(), LibraryScope.COMPILE));
            for (String name : LIBRARIES) {
                packer.library(new Library(Jvm.library(name).toFile(), LibraryScope.COMPILE));
            }
        });
        return jar;
    }
}
