package dev.hookweave.integration.attach;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Run;
import java.io.IOException;
import java.nio.file.Path;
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
    void aTraceShowsTheCallsOfTheLoad() {
        Run run = Terminal.type("trace", service.pid(), "execution(* *..BookController.price(..))", "--limit", "30")
                .finish();

        assertThat(run.succeeded().out()).contains("BookController.price(\"a1\") -> \"a1 costs 100\"");
        assertThat(service.get("/quote/a1")).isEqualTo("200 three of a1 cost 350");
        assertThat(service.get("/report")).isEqualTo("200 the sum is 125000250000");
    }
}
