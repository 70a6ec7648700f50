package dev.hookweave.integration.attach;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Run;
import dev.hookweave.integration.attach.service.Catalogue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An on-call engineer's jobs, on a Spring Boot service whose load gets the same answers during and after each. */
@Tag("long")
class BootServiceTest {
    @TempDir
    private static Path directory;

    private static BootService service;

    @BeforeAll
    static void startTheService() throws IOException {
        service = BootService.start(directory);
    }

    @AfterAll
    static void stopTheService() throws IOException {
        service.close();
    }

    @AfterEach
    void theLoadGetsTheSameAnswers() {
        service.assertLoadIsUnharmed();
    }

    @Test
    void findNamesALibrarysMethodsAsPointcutsThatATraceTakes() {
        assertThat(Terminal.type("find", service.pid(), "Hikari").finish().quietLines())
                .contains("execution(* com.zaxxer.hikari.HikariDataSource.*(..))")
                .contains("execution(* com.zaxxer.hikari.HikariDataSource.getHikariPoolMXBean(..))");
        List<String> found = Terminal.type("find", service.pid(), "HikariDataSource.getConn")
                .finish()
                .quietLines();
        assertThat(found).containsExactly("execution(* com.zaxxer.hikari.HikariDataSource.getConnection(..))");

        assertThat(Terminal.type("trace", service.pid(), found.get(0), "--limit", "1")
                        .finish()
                        .succeeded()
                        .out())
                .contains("HikariDataSource.getConnection() -> ");
    }

    @Test
    void aDetachedPatchStandsUntilItIsRemoved() throws IOException {
        Path file = Files.writeString(directory.resolve("Fix.java"), """
                import dev.hookweave.Hooks;
                import dev.hookweave.integration.attach.service.BookController;
                import org.springframework.jdbc.core.JdbcTemplate;
                class Fix implements Runnable {
                    public void run() {
                        Hooks.onAll(BookController.class).method("motto").replace(call -> "read less");
                        Hooks.onAll(JdbcTemplate.class).method("queryForObject").around(call -> call.proceed());
                    }
                }
                """);
        Terminal.type("run", service.pid(), file.toString(), "--detach", "motto")
                .finish()
                .succeeded();
        assertThat(service.get("/motto")).isEqualTo("200 read less");
        service.assertLoadIsUnharmed();

        assertThat(Terminal.type("hooks", service.pid()).finish().succeeded().out())
                .contains("motto, a detached run of Fix.java", "2 hooks", "BookController.motto()")
                .doesNotContain("failed");
        Terminal.type("remove", service.pid(), "motto").finish().succeeded();
        assertThat(service.get("/motto")).isEqualTo("200 read more");
    }

    @Test
    void aTraceShowsTheCallsOfTheLoad() {
        Run run = Terminal.type("trace", service.pid(), "execution(* *..BookController.price(..))", "--limit", "30")
                .finish();

        assertThat(run.succeeded().out()).contains("BookController.price(\"a1\") -> \"a1 costs 100\"");
        assertThat(service.get("/quote/a1")).isEqualTo("200 three of a1 cost 350");
        assertThat(service.get("/report")).isEqualTo("200 the sum is 125000250000");
    }

    @Test
    void aDepthEndsAtTheSleepThatTookTheTime() {
        Terminal trace =
                trace("*..BookController.quote", "--depth", "4", "--limit", "1").ready();

        assertThat(service.get("/quote/a1")).isEqualTo("200 three of a1 cost 350");

        String tree = trace.finish().succeeded().out();
        assertThat(tree)
                .containsPattern("]   Catalogue.cents\\(\"a1\"\\) -> 100 \\(.* in 3 calls")
                .containsSubsequence("]   SlowCarrier.postage(\"a1\") -> 50", "]     SlowCarrier.awaitTariff()")
                .containsPattern("]       Thread.sleep\\(200\\) \\(\\d{3,}\\.\\d+ ms\\) at SlowCarrier.java:\\d+");
    }

    @Test
    void aDepthReachesTheQueryThatTookTheTime() {
        Terminal trace = trace("*..BookController.report", "--depth", "4", "--limit", "1")
                .ready();

        assertThat(service.get("/report")).isEqualTo("200 the sum is 125000250000");

        String tree = trace.finish().succeeded().out();
        assertThat(tree)
                .containsSubsequence("]   Catalogue.sum()", "]     JdbcTemplate.queryForObject(\"select sum(x) from");
    }

    @Test
    void theOptionsPickCallsOutOfTheLoadAndCombine() throws IOException {
        String when = "call.self() instanceof " + Catalogue.class.getName() + " && !\"a1\".equals(call.arg(0))";

        assertThat(trace("*..Catalogue.cents", "--when", when, "--limit=6")
                        .finish()
                        .succeeded()
                        .out())
                .hasLineCount(6)
                .contains("cents(\"b2\") -> 250", "cents(\"zz\") threw")
                .doesNotContain("a1");

        Run failures = trace("*..Catalogue.cents", "--throws", "--stack", "--no-values", "--json", "--limit=3")
                .finish();
        assertThat(failures.out()).doesNotContain("zz");
        assertThat(DepotTraces.objects(failures)).hasSize(3).allSatisfy(call -> {
            assertThat(call.get("exception").asText()).endsWith(".EmptyResultDataAccessException");
            assertThat(call.get("stack").toString()).contains("BookController.price(BookController.java:");
        });

        Run summary = trace("*..Catalogue.cents", "--summary", "--throws", "--depth=1", "--json", "--limit=9")
                .finish();
        assertThat(DepotTraces.objects(summary))
                .extracting(row -> row.get("method").asText() + " " + row.get("calls") + " " + row.get("failures"))
                .containsExactly("cents 9 9", "queryForObject 9 9");
    }

    @Test
    void aWhenThatThrowsNeverReachesTheLoad() {
        Run run = trace(
                        "*..Catalogue.cents",
                        "--when",
                        "1 / \"a1\".compareTo(call.arg(0, String.class)) < 9",
                        "--limit=9")
                .finish();

        assertThat(run.succeeded().err()).contains("--when threw java.lang.ArithmeticException");
    }

    @Test
    void aLibraryMustBeNamedAndAWideTraceOfOneShowsItsProgress() {
        assertThat(trace("*..*Hikari*.getConn*", "--seconds=0.1").finish().err())
                .contains("A library must be named");

        String named = "execution(* *..*Hikari*.getConn*(..)) && within(com.zaxxer.hikari..*)";
        assertThat(Terminal.type("trace", service.pid(), named, "--limit=20")
                        .finish()
                        .out())
                .contains("HikariDataSource.getConnection()");

        Run wide = trace("org.h2..*", "--summary", "--limit=20000").finish().succeeded();
        assertThat(wide.err())
                .containsPattern("(?s)Weaving \\d{3} classes\\..*Woven (\\d{3}) of \\1 classes\\..*Tracing");
        assertThat(wide.out()).contains("JdbcPreparedStatement.executeQuery()");
    }

    private static Terminal trace(String methods, String... options) {
        return Terminal.trace(service.pid(), "execution(* " + methods + "(..))", options);
    }
}
