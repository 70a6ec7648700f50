package dev.hookweave.integration.attach;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.hookweave.integration.Run;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** What the command {@code trace} prints. */
class TraceTest {
    static final String TILL = "execution(* " + Till.class.getName() + ".*(..))";

    private static Spawned shop;

    @BeforeAll
    static void openTheShop() throws IOException {
        shop = Shop.open();
    }

    @AfterAll
    static void closeTheShop() throws IOException {
        shop.close();
    }

    @AfterEach
    void noHookIsLeft() {
        assertThat(shop.ask("hooks")).isEqualTo("[]");
    }

    @Test
    void callsFormATreeWithTheArgumentsAsTheyWereGiven() {
        Terminal trace = trace("--limit", "5");

        assertThat(shop.ask("total tea coffee")).isEqualTo("9");
        assertThat(shop.ask("total gold")).isEqualTo("java.lang.IllegalArgumentException: not sold");

        assertThat(calls(trace.finish()))
                .containsExactly(
                        "Till.total([tea, coffee]) ...",
                        "  Till.price(\"tea\") -> 3",
                        "  Till.price(\"coffee\") -> 6",
                        "Till.total([tea, coffee]) -> 9",
                        "Till.total([gold]) ...",
                        "  Till.price(\"gold\") threw java.lang.IllegalArgumentException: not sold",
                        "Till.total([gold]) threw java.lang.IllegalArgumentException: not sold");
    }

    @Test
    void aValueIsBoundedAndEscapedAndShownByItsFields() {
        Terminal trace = trace("--limit=6");

        assertThat(shop.ask("awkward")).isEqualTo("done");

        assertThat(calls(trace.finish()))
                .containsExactly(
                        "Till.keep(\"a\\\"b\\\\c\\n\\u001b[2J\\u202e\u00e9\")",
                        "Till.keep(\"" + "x".repeat(200) + "...\")",
                        "Till.keep([" + "7, ".repeat(66) + "7...)",
                        "Till.keep([[1, 2], {till=Till{}}, null, Endless{next=Endless{next=Endless{next=Endless{...}}}}])",
                        "Till.keep(Rude{})",
                        "Till.keep(NaN)");
    }

    @Test
    void jsonGivesOneObjectForEachCall() throws IOException {
        Terminal trace = trace("--json", "--limit", "10");
        shop.ask("total tea");
        shop.ask("total gold");
        shop.ask("awkward");

        List<JsonNode> calls = new ArrayList<>();
        for (String line : trace.finish().succeeded().out().lines().toList()) {
            calls.add(new ObjectMapper().readTree(line.getBytes(UTF_8)));
        }
        assertThat(calls).hasSize(10);
        assertThat(calls.get(0).toString())
                .matches("\\{\"thread\":\"main\",\"threadId\":\\d+,\"depth\":1,\"class\":\"[\\w.]+Till\","
                        + "\"method\":\"price\",\"args\":\\[\"tea\"],\"result\":3,\"millis\":[\\d.]+}");
        assertThat(calls.get(3).get("exception").asText()).isEqualTo("java.lang.IllegalArgumentException: not sold");
        assertThat(calls.get(4).get("args").get(0).asText()).isEqualTo("a\"b\\c\n\u001b[2J\u202e\u00e9");
    }

    @Test
    void jsonHoldsNoHalfOfASurrogatePair() {
        Terminal trace = trace("--json", "--limit", "2");
        shop.ask("halves");

        assertThat(trace.finish().succeeded().out())
                .contains("x...\"", "\"a?\"")
                .doesNotContain("\\ud");
    }

    @Test
    void threadsThatLockEachOthersArgumentsDoNotDeadlock() {
        Terminal trace = trace("--limit", "2");

        assertThat(shop.ask("crosswise")).isEqualTo("done");
        assertThat(trace.finish().succeeded().out()).hasLineCount(2);
    }

    @Test
    void slowerThanLeavesOutTheQuickCalls() {
        Terminal trace = trace("--slower-than", "700", "--limit", "1");
        shop.ask("pause 0");
        shop.ask("pause 701");

        assertThat(calls(trace.finish())).containsExactly("Till.pause(701)");
    }

    @Test
    void theLimitIsExactWhenThreadsRace() {
        Terminal trace = trace("--limit", "1000");
        shop.ask("rush 40000");

        assertThat(trace.finish().succeeded().out()).hasLineCount(1000);
    }

    @Test
    void twoTracesAtOnceEachSeeEveryCall() {
        Terminal first = trace("--limit", "6");
        Terminal second = trace("--limit", "6");
        shop.ask("awkward");

        assertThat(calls(first.finish())).isEqualTo(calls(second.finish())).allMatch(call -> call.contains("keep"));
    }

    @Test
    void aPointcutMayNameAClassOfTheJdk() {
        Terminal trace = Terminal.type("trace", shop.pid(), "execution(* java.util.ArrayList.clear())", "--limit", "1")
                .ready();
        shop.ask("total tea");

        assertThat(trace.finish().succeeded().out()).contains("ArrayList.clear()");
    }

    @Test
    void aPointcutThatMatchesNothingYetSaysSoAndTheTraceEndsOnTime() {
        Run run = Terminal.type("trace", shop.pid(), "execution(* com.acme..*(..))", "--seconds", "0.1")
                .finish();

        assertThat(run.succeeded().out()).isEmpty();
        assertThat(run.err()).contains("matches no method of a loaded class");
    }

    @Test
    void aPointcutThatMatchesOnlyWhatCannotBeTracedGivesTheCause() {
        Run run = Terminal.type("trace", shop.pid(), "execution(long java.lang.System.nano*())", "--seconds", "0.1")
                .finish();

        assertThat(run.err()).contains("nanoTime", "native");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void theTargetOpensNoNetworkSocket() throws IOException {
        Terminal trace = trace("--limit", "1");
        Path process = Path.of("/proc", shop.pid());
        List<String> sockets = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(process.resolve("fd"))) {
            for (Path file : files) {
                String[] kindAndInode = linkedTo(file).split(":\\[|]", -1);
                sockets.addAll(kindAndInode[0].equals("socket") ? List.of(kindAndInode[1]) : List.of());
            }
        }
        List<String> local = Files.readAllLines(process.resolve("net/unix"), ISO_8859_1);
        shop.ask("pause 0");
        trace.finish().succeeded();

        assertThat(sockets)
                .isNotEmpty()
                .allSatisfy(inode -> assertThat(local).anyMatch(line -> line.contains(" " + inode)));
    }

    @Test
    void aBadPointcutGetsOneLine() {
        for (String pointcut : List.of("execution(* Till.total(..)", "handler(*)", "")) {
            Run run = Terminal.type("trace", shop.pid(), pointcut).finish();

            assertThat(run.exitCode()).isEqualTo(1);
            assertThat(run.err()).hasLineCount(1).contains("pointcut", pointcut).doesNotContain("^");
        }
        assertThat(shop.ask("total tea")).isEqualTo("3");
    }

    private static String linkedTo(Path descriptor) throws IOException {
        try {
            return Files.readSymbolicLink(descriptor).toString();
        } catch (NoSuchFileException closedSince) {
            return "";
        }
    }

    private static Terminal trace(String... options) {
        List<String> words = new ArrayList<>(List.of("trace", shop.pid(), TILL));
        words.addAll(List.of(options));
        return Terminal.type(words.toArray(String[]::new)).ready();
    }

    /** The lines without their thread and duration, which each must have. */
    private static List<String> calls(Run run) {
        List<String> lines = run.succeeded().out().lines().toList();
        assertThat(lines).allMatch(line -> line.matches("\\[main #\\d+] .*( \\.\\.\\.| \\(\\d+\\.\\d{3} ms\\))"));
        return lines.stream()
                .map(line -> line.replaceAll("^\\[main #\\d+] | \\([\\d.]+ ms\\)$", ""))
                .toList();
    }
}
