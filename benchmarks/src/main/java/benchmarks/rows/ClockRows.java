package benchmarks.rows;

import static benchmarks.rows.Limit.times;

import benchmarks.harness.Agent;
import benchmarks.harness.Launch;
import benchmarks.harness.Processes;
import benchmarks.harness.Settings;
import benchmarks.programs.FrozenTime;
import benchmarks.programs.FrozenTime.Tool;
import java.util.List;

/** The time to freeze the clock in a Spring Boot test. */
final class ClockRows {
    private static final String[] LIBRARIES = """
            spring-boot spring-boot-autoconfigure spring-boot-test spring-test spring-context spring-beans spring-core
            spring-aop spring-expression spring-jdbc spring-tx commons-logging micrometer-commons micrometer-observation
            HikariCP slf4j-api h2 mockito-core byte-buddy byte-buddy-agent objenesis opentest4j junit-jupiter-api
            junit-jupiter-engine junit-platform-commons junit-platform-engine junit-platform-launcher
            """.split("\\s+");

    private ClockRows() {}

    static List<Group<?>> groups(Settings settings) {
        Row<Launch> mock = Row.of("clock-mockito", "Mockito's first `mockStatic` of `Instant`", launch(Tool.MOCKITO))
                .showing("first", Unit.TIME);
        Row<Launch> first = Row.ofHookweave("clock-first", "the first `TestClock`", launch(Tool.HOOKWEAVE))
                .showing("first", Unit.TIME)
                .beside(mock)
                .within(times(2));
        Row<Launch> later = Row.ofHookweave("clock-later", "the slowest of three later clocks", launch(Tool.HOOKWEAVE))
                .showing("later", Unit.TIME)
                .beside(first)
                .within(times(0.1));
        return List.of(new Group<>(new Processes(settings, 1), List.of(later)));
    }

    private static Launch launch(Tool tool) {
        return Launch.of(Agent.HOOKWEAVE, FrozenTime.class, tool).withLibraries(LIBRARIES);
    }
}
