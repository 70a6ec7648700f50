package dev.hookweave.integration.libraries;

import static dev.hookweave.integration.libraries.GuavaSuiteRun.FAILURE;
import static dev.hookweave.integration.libraries.GuavaSuiteRun.SUITE;
import static dev.hookweave.integration.libraries.ShapeCensus.INITIALISATION;
import static dev.hookweave.integration.libraries.UseCensus.RESULT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Jvm;
import dev.hookweave.integration.libraries.UseCensus.Step;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Tag("long")
class EveryUseTest {
    /** Only the library's own uses count, not those of the code that tests it. */
    private static final Jvm AGENT = Jvm.plain()
            .agent("exclude=dev.hookweave.integration:org.objectweb:junit:org.junit"
                    + ":com.google.common.collect.testing:com.google.common.testing");

    private static final List<String> WARNINGS = List.of("too large for the JIT", "it looks at its caller");

    @ParameterizedTest
    @EnumSource(names = {"GSON", "KOTLIN", "GUAVA"})
    void aLibraryVerifiesAndGivesTheSameResultsWithAHookOnEveryUse(Library library) {
        CompletableFuture<Report> wrapped = CompletableFuture.supplyAsync(() -> census(library, Step.AROUND));
        Report plain = census(library, Step.NONE);
        assertThat(plain.count(library == Library.GUAVA ? SUITE : RESULT)).isPositive();

        for (Report hooked : List.of(census(library, Step.BEFORE), wrapped.join())) {
            for (String topic : List.of(INITIALISATION, RESULT, SUITE)) {
                assertThat(hooked.on(topic)).containsExactlyElementsOf(plain.on(topic));
            }
            assertThat(hooked.on(FAILURE)).isEmpty();
            assertThat(hooked.on(EveryUse.UNGUARDED)).isEmpty();
            assertThat(hooked.on(EveryUse.REFUSED))
                    .allMatch(line -> line.contains("it is final") || line.contains("the compiler generated it"));
            List<Long> fired = EveryUse.KINDS.stream()
                    .map(kind -> hooked.sum(EveryUse.FIRED + " " + kind))
                    .toList();
            assertThat(fired).as("firings of %s", EveryUse.KINDS).allMatch(count -> count > 100);
            System.out.printf(
                    "%s: %d classes, %d hooks, %d refused; %s fired %s times%n",
                    library,
                    hooked.count(INITIALISATION),
                    hooked.sum(EveryUse.HOOKS),
                    hooked.count(EveryUse.REFUSED),
                    EveryUse.KINDS,
                    fired);
        }
    }

    private static Report census(Library library, Step step) {
        Jvm jvm = step == Step.NONE ? Jvm.plain() : AGENT;
        if (library == Library.GUAVA) {
            jvm = jvm.libraries("guava-testlib", "jspecify", "junit", "hamcrest-core");
        }
        return new Report(library.run(
                jvm, UseCensus.class, library.jars(), WARNINGS, step.name(), library.name(), library.packages));
    }
}
