package benchmarks.rows;

import benchmarks.harness.Agent;
import benchmarks.harness.Launch;
import benchmarks.harness.Processes;
import benchmarks.harness.Settings;
import benchmarks.programs.Reported;
import java.util.List;

/** One program and one {@code aop.xml} under each agent. The file includes every class, as Allure's own do. */
final class AopXmlRows {
    private AopXmlRows() {}

    static List<Group<Launch>> groups(Settings settings) {
        Launch aspectj = Launch.of(Agent.aspectj("allure"), Reported.class)
                .withLibraries("h2", "jackson-databind", "jackson-core", "jackson-annotations")
                .withLibraries("allure-java-commons", "allure-model", "slf4j-api", "aspectjweaver")
                .printing("steps=3");
        Launch hookweave = aspectj.under(Agent.aspects("allure"));
        Launch bare = aspectj.under(Agent.NONE).printing("steps=0");
        List<Row<Launch>> rows = List.of(
                Row.of("aopxml-none", "The program with no agent", bare),
                Row.ofHookweave("aopxml-time", "the program under `aspects`", hookweave)
                        .beside(Row.of("aopxml-time-aspectj", "The program under AspectJ's agent", aspectj))
                        .within(Limit.times(0.5)),
                peak(Row.of("aopxml-peak-none", "Its peak with no agent", bare)),
                peak(Row.ofHookweave("aopxml-peak", "its peak under `aspects`", hookweave))
                        .beside(peak(Row.of("aopxml-peak-aspectj", "Its peak under AspectJ's agent", aspectj)))
                        .within(Limit.times(0.6)));
        return List.of(new Group<>(new Processes(settings, 3), rows));
    }

    private static Row<Launch> peak(Row<Launch> row) {
        return row.showing("peak", Unit.SIZE);
    }
}
