package dev.hookweave.integration.neighbours;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Jvm;
import dev.hookweave.integration.Run;
import dev.hookweave.integration.neighbours.coverage.Quotes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.jacoco.core.analysis.Analyzer;
import org.jacoco.core.analysis.CoverageBuilder;
import org.jacoco.core.analysis.ICounter;
import org.jacoco.core.data.ExecutionData;
import org.jacoco.core.tools.ExecFileLoader;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JacocoTest {
    private static final String PACKAGE = Quotes.class.getPackageName();

    @TempDir
    static Path directory;

    private static Covered alone;

    @BeforeAll
    static void measureWithoutHookweave() throws IOException {
        Path data = directory.resolve("alone.exec");
        alone = Covered.of(Jvm.plain().flags(jacoco(data)).run(Quotes.class), data);
    }

    @Test
    void theBaselineHasCoveredAndMissedBranches() throws IOException {
        CoverageBuilder coverage = new CoverageBuilder();
        new Analyzer(alone.data.getExecutionDataStore(), coverage)
                .analyzeAll(Programs.source("coverage/Tariff.class").toFile());
        ICounter branches = coverage.getBundle("tariff").getBranchCounter();
        assertThat(branches.getCoveredCount()).isPositive();
        assertThat(branches.getMissedCount()).isPositive();
        assertThat(alone.probes()).containsOnlyKeys("Priced", "Tariff");
    }

    @ParameterizedTest(name = "JaCoCo first: {0}")
    @ValueSource(booleans = {true, false})
    void idleCodeHasTheSameCoverage(boolean jacocoFirst) throws IOException {
        assertThat(beside(jacocoFirst).probes()).isEqualTo(alone.probes());
    }

    @ParameterizedTest(name = "JaCoCo first: {0}")
    @ValueSource(booleans = {true, false})
    void hookedCodeHasTheSameCoverage(boolean jacocoFirst) throws IOException {
        Covered hooked = beside(jacocoFirst, "hooked");
        assertThat(hooked.facts)
                .containsEntry("fired", "{isFree=2, new=1, price=5002, quotes=1, write=5002, zone=5001}");
        assertThat(hooked.facts).containsEntry("result", alone.facts.get("result"));
        assertThat(hooked.probes()).isEqualTo(alone.probes());
    }

    private static Covered beside(boolean jacocoFirst, String... args) throws IOException {
        Path data = Files.createTempFile(directory, "beside", ".exec");
        String options = "fields=" + PACKAGE;
        Jvm jvm = jacocoFirst
                ? Jvm.plain().flags(jacoco(data)).agent(options)
                : Jvm.plain().agent(options).flags(jacoco(data));
        return Covered.of(jvm.run(Quotes.class, args), data);
    }

    /** With no filter, as JaCoCo's build plugins run it: it instruments Hookweave's own classes too. */
    private static String jacoco(Path data) {
        return "-javaagent:" + Jvm.library("org.jacoco.agent") + "=destfile=" + data;
    }

    private record Covered(Map<String, String> facts, ExecFileLoader data) {
        static Covered of(Run run, Path file) throws IOException {
            assertThat(run.err()).isEmpty();
            ExecFileLoader data = new ExecFileLoader();
            data.load(file.toFile());
            return new Covered(run.facts(), data);
        }

        /** A report is a function of these: each class's checksum, and which of its probes ran. */
        Map<String, String> probes() {
            Map<String, String> probes = new TreeMap<>();
            for (ExecutionData type : data.getExecutionDataStore().getContents()) {
                String name = type.getName().replace('/', '.');
                if (name.startsWith(PACKAGE) && !name.equals(Quotes.class.getName())) {
                    probes.put(name.substring(PACKAGE.length() + 1), type.getId() + Arrays.toString(type.getProbes()));
                }
            }
            return probes;
        }
    }
}
