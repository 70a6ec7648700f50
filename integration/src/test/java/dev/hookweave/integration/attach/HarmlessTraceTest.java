package dev.hookweave.integration.attach;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Jvm;
import dev.hookweave.integration.Run;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** A trace runs none of the program's code, takes none of its locks, uses bounded memory, and masks secrets. */
class HarmlessTraceTest {
    private static Run run;

    @BeforeAll
    static void trace() {
        run = Jvm.plain()
                .agent("trace=execution(* " + Hazards.Desk.class.getName() + ".*(..))")
                .flags("-Xmx96m")
                .run(Hazards.class)
                .succeeded();
    }

    @Test
    void noCodeOfTheProgramRuns() {
        assertThat(run.out().strip()).isEqualTo("ran: []");
        assertThat(shown("own"))
                .containsExactly(
                        "Account{balance=7}",
                        "Nosy[name=ann]",
                        Hazards.Fault.class.getName() + ": plain",
                        "LOUD",
                        "OwnList{only=tea, modCount=0}",
                        "OwnList{only=tea, modCount=0}",
                        "[a, b]",
                        "{a=1}",
                        "[c]",
                        "[Account{balance=7}]",
                        "Hazards$$Lambda{}",
                        "Foreign{count=3, unloaded=null}",
                        "\"on a thread of its own class\"");
        assertThat(shown("view")).singleElement().asString().contains("SubMap");
    }

    @Test
    void aValueShowsWhileAnotherThreadHoldsItsLock() {
        assertThat(shown("locked"))
                .containsExactly(
                        "Account{balance=7}", "[1]", "[2]", "{k=3}", "{k=4}", "{k=5}", "\"caf\\u200b\"", "[6]");
    }

    @Test
    void aLargeOrEndlessValueGivesOneShortLine() {
        assertThat(shown("large"))
                .hasSize(5)
                .allMatch(text -> text.length() <= 205)
                .satisfiesExactly(
                        rows -> assertThat(rows)
                                .startsWith("Page[rows=[row, row, ")
                                .endsWith("..."),
                        cycle -> assertThat(cycle).isEqualTo("[[[[[...]]]]]"),
                        number -> assertThat(number).isEqualTo("<a number of 50000001 bits>"),
                        bytes -> assertThat(bytes).startsWith("[0, 0, "),
                        pair -> assertThat(pair).isEqualTo('"' + "x".repeat(199) + "...\""));
    }

    @Test
    void theJdksPlainValuesShowAsText() {
        assertThat(shown("plain"))
                .containsExactly(
                        "[1.50, 2020-02-03, PT1M, 1970-01-01T00:00:01Z, a.txt, Optional{value=c}, k=v, [z], 9]");
    }

    @Test
    void secretsAreMasked() {
        assertThat(run.err()).doesNotContain("hunter2");
        assertThat(shown("secret"))
                .containsExactly(
                        "Login[user=ann, password=***]",
                        "{Authorization=***}",
                        "{db.pwd=***}",
                        "API_KEY=***",
                        "FlatMap{***}",
                        "***",
                        "https://ann:***@shop.invalid/a",
                        "{tokenizer=plain}");
        assertThat(run.err())
                .contains("Desk.logIn(\"ann\", ***) -> true", "Desk.accessToken() -> ***", "Desk.setSecret(***)");
    }

    private static List<String> shown(String method) {
        return run.err()
                .lines()
                .filter(line -> line.contains("Desk." + method + "("))
                .map(line -> line.substring(line.indexOf('(') + 1, line.lastIndexOf(") (")))
                .toList();
    }
}
