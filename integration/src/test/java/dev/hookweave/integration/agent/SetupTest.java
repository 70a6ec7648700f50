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
import org.junit.jupiter.params.provider.CsvSource;

/** {@code setup=} on a program, in a jar, that knows nothing of Hookweave. */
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

    private static String setup(String name, String body) {
        return "package mine; import dev.hookweave.*; import tool.Main; public class %s implements Runnable { public void run() { %s } }"
                .formatted(name, body);
    }

    private static Run run(String options) {
        return Jvm.bare().agent(options).run("-jar", jar.toString(), "world");
    }
}
