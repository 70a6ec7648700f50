package dev.hookweave.integration.attach;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A command that cannot be carried out gets one line, and harms nothing. */
class RefusedCommandTest {
    @Test
    void helpNamesEveryCommand() {
        assertThat(Run.of(Spawned.hookweave("--help")).succeeded().out())
                .contains("  list ", "  find ", "  trace ", "  run ", "  hooks ", "  remove ");
        assertThat(Terminal.type("--help").finish())
                .isEqualTo(Terminal.type("-h").finish());
        assertThat(Terminal.type().finish().exitCode()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({"list, JVMs", "trace, --slower-than", "run, --detach", "find, TEXT", "hooks, owners", "remove, NAME"})
    void eachCommandHasHelpWithAnExample(String command, String word) {
        assertThat(Terminal.type(command, "--help").finish().succeeded().out())
                .contains(word)
                .containsPattern("Examples?:\\R  java -jar hookweave.jar " + command);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            watch                                | Unknown command 'watch'
            list all                             | 'all' is one too many
            trace                                | 'PID', 'POINTCUT'
            trace PID execution(* a.b(..))       | in quotes
            trace shop within(a)                 | not 'shop'
            trace 0 within(a)                    | not '0'
            trace PID within(a) --limit          | Missing required parameter for option '--limit'
            trace PID within(a) --limit -1       | not '-1'
            trace PID within(a) --seconds 0      | above 0
            trace PID within(a) --slower-than 5s | not '5s'
            trace PID within(a) --json=no        | without 'no'
            trace PID within(a) --json --json    | only once
            trace PID within(a) --limt 5         | '--limt'
            run PID Fix.java --detach=a/b        | not 'a/b'
            run PID Fix.java --loader=           | not empty
            find PID                             | 'TEXT'
            remove PID                           | 'NAME'
            run PID Fix.class                    | one .java file
            """)
    void wordsWithNoClearMeaningAreRefused(String typed, String cause) {
        String noProcess = Integer.toString(Integer.MAX_VALUE);
        Run run = Terminal.type(typed.replace("PID", noProcess).split(" ")).finish();

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).hasLineCount(1).contains(cause, "--help");
    }

    @Test
    void aWordThatBeginsWithAnAtSignIsNoFileOfArguments(@TempDir Path directory) throws IOException {
        Path file = Files.writeString(directory.resolve("words"), "--help");
        assertThat(refusal("trace", "--limit=1", "99999999999", "@" + file)).contains("No process has the id");
    }

    @Test
    void aMissingProcessOrFileIsNamed() {
        assertThat(refusal("trace", "99999999999", TraceTest.TILL)).contains("No process has the id 99999999999");
        assertThat(refusal("run", "99999999999", "Absent.java")).contains("no readable file", "Absent.java");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aProcessThatIsNoJvmIsNotSignalled() throws IOException {
        try (Spawned cat = Spawned.start(new ProcessBuilder("cat"))) {
            assertThat(refusal("trace", cat.pid(), TraceTest.TILL)).contains("is not a JVM");
            assertThat(cat.ask("= alive")).isEqualTo("alive");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "-XX:-EnableDynamicAgentLoading, -XX:+EnableDynamicAgentLoading",
        "-XX:+DisableAttachMechanism, -XX:-DisableAttachMechanism"
    })
    void aJvmThatForbidsAttachingGoesOnAndTheFlagIsNamed(String flag, String remedy) throws IOException {
        try (Spawned shop = Shop.open(flag)) {
            assertThat(refusal("trace", shop.pid(), TraceTest.TILL)).contains(remedy);
            assertThat(shop.ask("total tea")).isEqualTo("3");
            assertThat(shop.out().lines()).containsExactly("open", "= 3");
            assertThat(shop.err()).isEmpty();
        }
    }

    private static String refusal(String... words) {
        Run run = Terminal.type(words).finish();
        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.err()).hasLineCount(1);
        return run.err();
    }
}
