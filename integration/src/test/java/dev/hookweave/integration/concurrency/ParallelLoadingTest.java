package dev.hookweave.integration.concurrency;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Jvm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("long")
class ParallelLoadingTest {
    private static final int HIERARCHIES = 30;

    /** Each base extends an earlier one, hooks itself as it initialises, and names a later one in a signature. */
    private static final String BASE = """
            package parallel;
            public class Base%1$d extends %2$s {
                static { dev.hookweave.Hooks.onAll(Base%1$d.class).method("own%1$d").before(call -> {}); }
                public int own%1$d(Base%3$d unused) { return %1$d; }
            }
            """;

    private static final String LEAF = """
            package parallel;
            public class Leaf%1$d extends Base%1$d implements java.util.function.IntSupplier {
                public int getAsInt() { return own%1$d(null); }
            }
            """;

    @TempDir
    static Path directory;

    @BeforeAll
    static void compileTheHierarchies() throws IOException {
        List<String> javac = new ArrayList<>(List.of("-cp", Jvm.JAR.toString(), "-d", directory + "/bases"));
        for (int i = 0; i < HIERARCHIES; i++) {
            String base = BASE.formatted(i, i == 0 ? "Object" : "Base" + i / 2, (i + 7) % HIERARCHIES);
            javac.add(Files.writeString(directory.resolve("Base" + i + ".java"), base)
                    .toString());
            javac.add(Files.writeString(directory.resolve("Leaf" + i + ".java"), LEAF.formatted(i))
                    .toString());
        }
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, javac.toArray(String[]::new)))
                .isZero();
        Path leaves = Files.createDirectories(directory.resolve("leaves/parallel"));
        for (int i = 0; i < HIERARCHIES; i++) {
            String name = "Leaf" + i + ".class";
            Files.move(directory.resolve("bases/parallel").resolve(name), leaves.resolve(name));
        }
    }

    @Test
    void noClassIsMissedAndNothingDeadlocks() {
        int calls = 8 * HIERARCHIES;
        assertThat(Jvm.plain()
                        .agent("")
                        .run(ParallelLoading.class, directory + "/bases", directory + "/leaves", "" + HIERARCHIES)
                        .quietLines())
                .containsExactly(
                        "calls: " + calls,
                        "by pointcut: " + calls,
                        "by object: " + calls,
                        "missed while loading: 0",
                        "under the parent's lock: " + HIERARCHIES + " fired, child asked 0");
    }
}
