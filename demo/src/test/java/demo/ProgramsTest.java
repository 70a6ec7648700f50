package demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ProgramsTest {
    static Stream<Named<Program>> programs() {
        return Tour.PROGRAMS.stream().map(program -> Named.of(program.name(), program));
    }

    @ParameterizedTest
    @MethodSource("programs")
    @Execution(ExecutionMode.CONCURRENT)
    void eachProgramPrintsWhatIsExpected(Program program) throws IOException, InterruptedException {
        assertThat(Program.comparable(program.run())).containsExactlyElementsOf(program.expected());
    }

    @Test
    void theTourRunsEverySourceOfTheDemo() {
        List<String> tourItself = List.of("Tour.java", "Program.java", "package-info.java");
        assertThat(Source.under("demo/src/main/java"))
                .filteredOn(source -> !tourItself.contains(source.fileName()))
                .isNotEmpty()
                .allSatisfy(source ->
                        assertThat(source.program()).as(source.fileName()).isPresent());
    }
}
