package dev.hookweave.integration.agent;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Jvm;
import dev.hookweave.integration.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code setup=} and {@code trace=} on a program, in a jar, that knows nothing of Hookweave. */
class SetupTest {
    private static final String MAIN = """
            package tool;

            public class Main {
                public static String greet(String name) { return "hello " + name; }

                public static void main(String[] args) { System.out.println(greet(args[0])); }
            }
            """;

    private static Path jar;

    @BeforeAll
    static void build(@TempDir Path directory) throws IOException {
        jar = Program.compile(
                        directory.resolve("classes"),
                        MAIN,
                        setup("Shout", "Hooks.of(Main::greet).replace(name -> name.toUpperCase());"),
                        setup(
                                "Watch",
                                "Hooks.onAll(Main.class).method(\"main\").before(call -> System.out.println(\"main begins\"));"),
                        setup(
                                "Throws",
                                "throw new IllegalStateException(\"no\\nlicence\", new java.io.IOException(\"disk gone\"));"),
                        setup("Misspelt", "Hooks.onAll(Main.class).method(\"gret\").before(call -> {});"),
                        "package mine; public class Unready implements Runnable { static int n = Integer.parseInt(\"x\"); public void run() {} }",
                        "package mine; public class Unbuilt implements Runnable { int n = Integer.parseInt(\"y\"); public void run() {} }",
                        "package mine; class Hidden implements Runnable { public void run() {} }",
                        "package mine; public class Needy implements Runnable { public Needy(int n) {} public void run() {} }",
                        "package mine; public class Idle {}")
                .jar("tool.Main");
    }

    @Test
    void theSetUpRunsBeforeMainAndTheClassesThatItNamesAreStillWoven() {
        assertThat(run("setup=mine.Watch,setup=mine.Shout").quietLines()).containsExactly("main begins", "WORLD");
    }

    @Test
    void optionsAfterTheSetUpAlreadyHoldWhenItRuns() {
        Run run = run("setup=mine.Shout,exclude=tool");

        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.err()).contains("setup=mine.Shout", "exclude=tool");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Missing  | no class on the class path
            Idle     | does not implement Runnable
            Hidden   | public class
            Needy    | constructor without parameters
            Throws   | IllegalStateException: no licence.*Throws.java.*disk gone
            Unready  | NumberFormatException.*"x"
            Unbuilt  | NumberFormatException.*"y"
            Misspelt | gret.*greet
            """)
    void aSetUpThatCannotRunStopsTheJvmBeforeMainWithTheCause(String name, String cause) {
        Run run = run("setup=mine." + name);

        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).hasLineCount(1).contains("setup=mine." + name).containsPattern(cause);
    }

    @Test
    void underJavaJarTheRemedyForAMissingClassIsASourceFileAndItWorks(@TempDir Path directory) throws IOException {
        assertThat(run("setup=mine.Whisper").err())
                .contains("setup=Whisper.java")
                .doesNotContain("-cp");

        Path file = Files.writeString(
                Files.createDirectory(directory.resolve("my hooks")).resolve("Whisper.java"),
                setup("Whisper", "Hooks.of(Main::greet).replace(name -> \"psst \" + name);"));

        assertThat(run("setup=" + file).quietLines()).containsExactly("psst world");
    }

    @Test
    void aSourceFileThatIsMissingOrWrongStopsTheJvmWithTheCause(@TempDir Path directory) throws IOException {
        Path file = directory.resolve("Wrong.java");
        Run missing = run("setup=" + file);
        Files.writeString(file, setup("Wrong", "Main.gret();"));
        Run wrong = run("setup=" + file);

        assertThat(List.of(missing, wrong))
                .allMatch(run -> run.exitCode() == 1 && run.out().isEmpty());
        assertThat(missing.err()).hasLineCount(1).contains("no readable file " + file);
        assertThat(wrong.err()).hasLineCount(1).contains("Wrong.java:1: error: cannot find symbol", "gret");
    }

    @Test
    void traceLogsTheMatchingCallsToStandardError() {
        Run run = run("trace=execution(* tool.Main.*(String[])) || execution(* greet(String, ..))");

        assertThat(run.succeeded().out().lines()).containsExactly("hello world");
        assertThat(run.err().replaceAll(" #\\d+| \\([\\d.]+ ms\\)", "").lines())
                .containsExactly(
                        "[main] Main.main([world]) ...",
                        "[main]   Main.greet(\"world\") -> \"hello world\"",
                        "[main] Main.main([world])");
    }

    @Test
    void aBadPointcutStopsTheJvmWithOneLine() {
        Run run = run("trace=execution(* greet(");

        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.err()).hasLineCount(1).contains("trace=execution(* greet(");
    }

    private static String setup(String name, String body) {
        return "package mine; import dev.hookweave.*; import tool.Main; public class %s implements Runnable { public void run() { %s } }"
                .formatted(name, body);
    }

    private static Run run(String options) {
        return Jvm.bare().agent(options).run("-jar", jar.toString(), "world");
    }
}
