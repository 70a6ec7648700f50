package benchmarks.rows;

import benchmarks.harness.Agent;
import benchmarks.harness.Launch;
import benchmarks.harness.Processes;
import benchmarks.harness.Settings;
import benchmarks.hello.Hello;
import benchmarks.hello.HookedHello;
import benchmarks.hello.MatchingHello;
import java.util.List;
import org.h2.tools.Shell;

/** Whole programs, from a cold start. An agent that does nothing shows what the JVM charges for any agent. */
final class StartUpRows {
    private static final String SQL = "create table t(a int primary key);"
            + " insert into t select x from system_range(1, 100); select sum(a) from t";

    private StartUpRows() {}

    static List<Group<Launch>> groups(Settings settings) {
        Processes processes = new Processes(settings, 5);
        return List.of(new Group<>(processes, hello()), new Group<>(processes, h2Shell()));
    }

    private static List<Row<Launch>> hello() {
        Launch hooked = counting(Agent.HOOKWEAVE, HookedHello.class);
        Launch matching = counting(Agent.HOOKWEAVE, MatchingHello.class);
        Launch empty = Launch.of(Agent.EMPTY, Hello.class);
        Launch aspectj = counting(Agent.aspectj("hello"), Hello.class);
        return List.of(
                Row.ofHookweave("start-hello", "hello world with one hook", hooked)
                        .beside(Row.of("start-empty", "Hello world under an empty agent", empty)),
                Row.ofHookweave("start-matching", "hello world with one `matching` hook", matching)
                        .beside(Row.of(
                                "start-aspectj", "Hello world under AspectJ's agent, with that pointcut", aspectj))
                        .within(Limit.times(0.5)));
    }

    private static Launch counting(Agent agent, Class<?> main) {
        return Launch.of(agent, main).printing("counted=1000");
    }

    private static List<Row<Launch>> h2Shell() {
        Launch shell = Launch.of(Agent.EMPTY, Shell.class, "-url", "jdbc:h2:mem:", "-sql", SQL)
                .withLibraries("h2")
                .printing("5050");
        Row<Launch> empty = Row.of("start-shell-empty", "H2's shell under an empty agent", shell);
        Launch included = shell.under(Agent.including("org.h2"));
        return List.of(
                Row.ofHookweave("start-shell-idle", "H2's shell with no hook", shell.under(Agent.HOOKWEAVE))
                        .beside(empty),
                Row.ofHookweave("start-shell-included", "the same with `include=org.h2`", included)
                        .beside(empty));
    }
}
