package dev.hookweave.integration.attach;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Run;
import java.io.IOException;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** However the process at the terminal ends or stalls, the target goes on and loses the hooks. */
@DisabledOnOs(OS.WINDOWS)
class EndOfCommandTest {
    private static final int MORE_THAN_FITS = 100_000;

    private static Spawned shop;

    @BeforeAll
    static void openTheShop() throws IOException {
        shop = Shop.open();
    }

    @AfterAll
    static void closeTheShop() throws IOException {
        shop.close();
    }

    @Test
    void afterCtrlCTheHooksAreGoneWhenTheCommandEnds() throws Exception {
        try (Spawned trace = Spawned.start(trace()).awaitErr("Tracing")) {
            assertThat(shop.ask("hooks")).isNotEqualTo("[]");
            shop.ask("total tea");

            assertThat(trace.interrupt().out()).contains("Till.total([tea]) -> 3");
            assertThat(shop.ask("hooks")).isEqualTo("[]");
        }
    }

    @Test
    void aKilledTerminalLeavesNoHookEvenIfItHadStalled() throws Exception {
        try (Spawned trace = Spawned.startUnread(trace()).awaitErr("Tracing")) {
            shop.ask("rush " + MORE_THAN_FITS);
            trace.process().destroyForcibly();

            shop.awaitAnswer("hooks", "[]");
            assertThat(shop.ask("total tea")).isEqualTo("3");
        }
    }

    @Test
    void aStalledTerminalBlocksNothingAndIsToldHowManyLinesItLost() throws Exception {
        try (Spawned trace = Spawned.startUnread(trace()).awaitErr("Tracing")) {
            assertThat(shop.ask("rush " + MORE_THAN_FITS)).isEqualTo("done");
            trace.process().toHandle().destroy();
            shop.awaitAnswer("hooks", "[]");

            long printed = new String(trace.process().getInputStream().readAllBytes(), UTF_8)
                    .lines()
                    .count();
            long dropped = Pattern.compile("dropped (\\d+) line")
                    .matcher(trace.finish().err())
                    .results()
                    .mapToLong(notice -> Long.parseLong(notice.group(1)))
                    .sum();
            assertThat(dropped).isPositive().isEqualTo(MORE_THAN_FITS - printed);
        }
    }

    @Test
    void aClosedPipeEndsTheCommand() throws Exception {
        try (Spawned trace = Spawned.startUnread(trace()).awaitErr("Tracing")) {
            trace.process().getInputStream().close();
            shop.ask("total tea");

            trace.finish().succeeded();
            assertThat(shop.ask("hooks")).isEqualTo("[]");
        }
    }

    @Test
    void aTraceDoesNotKeepItsTargetAliveAndShowsItsLastCalls() throws Exception {
        try (Spawned closing = Shop.open()) {
            Terminal trace =
                    Terminal.type("trace", closing.pid(), TraceTest.TILL).ready();
            closing.process().getOutputStream().write("total tea\n".getBytes(UTF_8));
            closing.process().getOutputStream().close();

            closing.finish().succeeded();
            Run run = trace.finish();
            assertThat(run.out()).contains("Till.total([tea]) -> 3");
            assertThat(run.err()).contains("is ending");
        }
    }

    private static ProcessBuilder trace() {
        return Spawned.hookweave("trace", shop.pid(), TraceTest.TILL);
    }
}
