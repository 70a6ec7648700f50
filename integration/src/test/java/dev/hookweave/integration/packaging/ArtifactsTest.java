package dev.hookweave.integration.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Jvm;
import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is in the files that the build ships. */
class ArtifactsTest {
    private static final Path SOURCES = Jvm.JAR.resolveSibling("hookweave-sources.jar");
    private static final Path JAVADOC = Jvm.JAR.resolveSibling("hookweave-javadoc.jar");

    @Test
    void noThirdPartyClassOrResourceStandsUnderItsOwnName() throws IOException {
        assertThat(files(Jvm.JAR))
                .filteredOn(name -> !name.startsWith("dev/hookweave/") && !name.matches("META-INF/hookweave/.*\\.bin"))
                .allMatch(name ->
                        name.matches("META-INF/(MANIFEST.MF|LICENSE|NOTICE|licenses/.*|maven/dev.hookweave/.*)"));
    }

    @Test
    void onlyAsmAndPicocliAreMovedIntoOurPackages() throws IOException {
        assertThat(files(Jvm.JAR))
                .filteredOn(name -> name.contains("/shaded/"))
                .isNotEmpty()
                .allMatch(name -> name.matches("dev/hookweave/internal/shaded/(asm|picocli)/.*"));
    }

    @Test
    void theManifestMakesTheJarAnAgentAndAProgramAndLeavesTheBootClassPathAlone() throws IOException {
        assertThat(text(Jvm.JAR, "META-INF/MANIFEST.MF"))
                .contains("Premain-Class: ", "Agent-Class: ", "Main-Class: ", "Can-Retransform-Classes: true")
                .doesNotContain("Class-Path");
    }

    @Test
    void theJarIsAModuleWithAFixedName(@TempDir Path directory) throws IOException {
        Path renamed = Files.copy(Jvm.JAR, directory.resolve("anything.jar"));

        assertThat(ModuleFinder.of(renamed).findAll())
                .extracting(module -> module.descriptor().name())
                .containsExactly("dev.hookweave");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            LICENSE                                  | Version 2.0, January 2004
            NOTICE                                   | https://github.com/eclipse-aspectj/aspectj
            licenses/LICENSE-AspectJ.adoc            | EPL-2.0 AND BSD-3-Clause AND Apache-1.1
            licenses/LICENSE-EPL-2.0.txt             | Eclipse Public License - v 2.0
            licenses/LICENSE-Apache-1.1.txt          | The Apache Software License, Version 1.1
            licenses/LICENSE-BSD-3-CLAUSE.txt        | INRIA, France Telecom
            """)
    void theJarCarriesTheLicenceOfAllThatItBundles(String file, String phrase) throws IOException {
        assertThat(text(Jvm.JAR, "META-INF/" + file)).contains(phrase);
    }

    @Test
    void theNoticeNamesTheBundledVersionsAndEachLicenceText() throws IOException {
        String notice = text(Jvm.JAR, "META-INF/NOTICE");

        assertThat(notice)
                .containsPattern("AspectJ \\d+\\.\\d+")
                .containsPattern("ASM \\d+\\.\\d+")
                .containsPattern("picocli \\d+\\.\\d+");
        assertThat(files(Jvm.JAR))
                .filteredOn(name -> name.startsWith("META-INF/licenses/"))
                .isNotEmpty()
                .allSatisfy(name -> assertThat(notice).contains(name));
    }

    @Test
    void theSourcesJarHoldsTheSourceOfEachOfOurClasses() throws IOException {
        List<String> sources = files(Jvm.JAR).stream()
                .filter(name -> name.endsWith(".class") && !name.contains("$") && !name.contains("/shaded/"))
                .map(name -> name.replace(".class", ""))
                .toList();

        assertThat(files(SOURCES).stream().map(name -> name.replaceAll("\\.(java|aj)$", "")))
                .contains("dev/hookweave/Hooks")
                .containsAll(sources);
    }

    @Test
    void theJavadocJarDocumentsTheApiPackagesOnly() throws IOException {
        assertThat(text(JAVADOC, "element-list").lines())
                .containsExactly(
                        "module:dev.hookweave",
                        "dev.hookweave",
                        "dev.hookweave.aspectj",
                        "dev.hookweave.junit",
                        "dev.hookweave.ref");
        assertThat(files(JAVADOC)).contains("dev.hookweave/dev/hookweave/Hooks.html");
    }

    @Test
    void thePomStandsAloneWithDescriptionAndLicence() {
        assertThat(Outside.POM)
                .content()
                .contains("<description>", "<name>Apache-2.0</name>")
                .doesNotContain("<parent>", "${");
    }

    private static List<String> files(Path jar) throws IOException {
        try (JarFile file = new JarFile(jar.toFile())) {
            return file.stream()
                    .filter(entry -> !entry.isDirectory())
                    .map(JarEntry::getName)
                    .toList();
        }
    }

    private static String text(Path jar, String name) throws IOException {
        try (FileSystem files = FileSystems.newFileSystem(jar)) {
            return Files.readString(files.getPath(name));
        }
    }
}
