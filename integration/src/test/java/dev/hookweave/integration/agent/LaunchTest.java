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
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The agent starts wherever the JVM would start the program. */
class LaunchTest {
    private static final String MAIN = """
            package tool;

            import dev.hookweave.Hooks;

            public class Main {
                static String greet() { return "hello"; }

                public static void main(String[] args) {
                    if (args.length > 0) Hooks.matching("execution(* greet())").replace(call -> "hooked");
                    System.out.println(greet());
                }
            }
            """;

    @TempDir
    private static Path directory;

    private static Path jar;

    @BeforeAll
    static void build() throws IOException {
        jar = Program.compile(directory.resolve("classes"), MAIN).jar("tool.Main");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Main-Class:  tool.Main", "main-class: \ttool/Main \nStart-Class: "})
    void theMainPackageIsTheUsersOwnHoweverTheManifestSpellsIt(String lines, @TempDir Path other) throws IOException {
        Path copy = Files.copy(jar, other.resolve("tool.jar"));
        try (FileSystem inside = FileSystems.newFileSystem(copy)) {
            Files.writeString(inside.getPath("META-INF/MANIFEST.MF"), "Manifest-Version: 1.0\n" + lines + "\n");
        }

        assertThat(Jvm.bare().agent("").run("-jar", copy.toString(), "hook").quietLines())
                .containsExactly("hooked");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aProgramWithoutHooksSeesNoThreadOfTheAgent(int cores) {
        Jvm jvm = Jvm.plain().flags("-XX:ActiveProcessorCount=" + cores);

        assertThat(jvm.agent("").run(ThreadNames.class).quietLines())
                .contains("main")
                .isEqualTo(jvm.run(ThreadNames.class).quietLines());
    }

    static final class ThreadNames {
        public static void main(String[] args) {
            Thread.getAllStackTraces().keySet().stream()
                    .map(Thread::getName)
                    .sorted()
                    .forEach(System.out::println);
        }
    }

    @Test
    @EnabledForJreRange(max = JRE.JAVA_23)
    void underASecurityManagerTheProgramRunsAndOneLineGivesAGrantThatWorks() throws IOException {
        Jvm guarded = Jvm.bare().flags("-Djava.security.manager").agent("");

        Run refused = guarded.run("-jar", jar.toString()).succeeded();

        assertThat(refused.out().lines()).containsExactly("hello");
        String line = refused.err()
                .lines()
                .filter(each -> !each.startsWith("WARNING"))
                .reduce((a, b) -> "two lines")
                .orElseThrow();
        assertThat(line).contains("grant {");

        Path policy = Files.writeString(directory.resolve("policy"), line.substring(line.indexOf("grant {")));
        Run granted = guarded.flags("-Djava.security.policy=" + policy).run("-jar", jar.toString(), "hook");

        assertThat(granted.succeeded().out().lines()).containsExactly("hooked");

        Files.writeString(
                policy, Files.readString(policy).replace("grant", "grant codeBase \"" + Jvm.JAR.toUri() + "\""));
        Run halfGranted = guarded.flags("-Djava.security.policy=" + policy).run("-jar", jar.toString(), "hook");
        assertThat(halfGranted.err()).contains(line, "HookException: No hook can fire");
    }
}
