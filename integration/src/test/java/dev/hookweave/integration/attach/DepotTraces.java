package dev.hookweave.integration.attach;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.hookweave.integration.Run;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;

/** Runs one {@link Depot} for the tests of a class. */
abstract class DepotTraces {
    static final String DOCK = Depot.class.getName() + ".Dock";

    static Spawned depot;

    @BeforeAll
    static void openTheDepot() throws IOException {
        depot = Depot.open();
    }

    @AfterAll
    static void closeTheDepot() throws IOException {
        depot.close();
    }

    @AfterEach
    void nothingIsLeftInTheTarget() {
        assertThat(depot.ask("hooks")).isEqualTo("[]");
        assertThat(depot.err()).doesNotContain("hookweave]", "Exception");
    }

    /** Traces the methods of the dock that have this name. */
    static Terminal trace(String method, String... options) {
        return tracePointcut("execution(* " + DOCK + "." + method + "(..))", options);
    }

    static Terminal tracePointcut(String pointcut, String... options) {
        return Terminal.trace(depot.pid(), pointcut, options).ready();
    }

    /** The lines without their thread, their times, their place and the enclosing class. */
    static List<String> calls(Run run) {
        return run.succeeded()
                .out()
                .lines()
                .map(line -> line.replaceAll("^\\[main #\\d+] |Depot\\$| at Depot.java:\\d+| \\([\\d.]+ ms\\)", "")
                        .replaceAll("[\\d.]+ ms in |, longest [\\d.]+ ms", ""))
                .toList();
    }

    static List<JsonNode> objects(Run run) throws IOException {
        List<JsonNode> objects = new ArrayList<>();
        for (String line : run.succeeded().out().lines().toList()) {
            objects.add(new ObjectMapper().readTree(line));
        }
        return objects;
    }
}
