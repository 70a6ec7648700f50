package dev.hookweave.integration.neighbours;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Jvm;
import java.io.File;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EclipseCompilerTest {
    private static Map<String, String> facts;

    @BeforeAll
    static void compileAndRun(@TempDir Path classes) {
        Jvm jvm = Jvm.plain();
        Jvm.bare()
                .libraries("aspectjtools")
                .run(
                        "org.aspectj.org.eclipse.jdt.internal.compiler.batch.Main",
                        "-17",
                        "-nowarn",
                        "-proc:none",
                        "-cp",
                        jvm.classPath().stream().map(Path::toString).collect(joining(File.pathSeparator)),
                        "-d",
                        classes.toString(),
                        Programs.source("languages/Nest.java").toString())
                .succeeded();
        facts = jvm.classPath(classes).agent("").run("nest.Nest").facts();
    }

    @Test
    void aReferenceToANestmatesPrivateMethodSelectsIt() {
        assertThat(facts)
                .containsEntry("bound", "[tea] null")
                .containsEntry("in an instance method", "[] 7")
                .containsEntry("unbound", "[true 4] 12")
                .containsEntry("static", "[10] 10");
    }

    @Test
    void aLambdaIsRefused() {
        assertThat(facts.get("lambda")).startsWith("refused").contains("it was given a lambda");
        assertThat(facts.get("lambda that does more")).startsWith("refused").contains("it was given a lambda");
    }
}
