package benchmarks.rows;

import benchmarks.harness.Agent;
import benchmarks.harness.Launch;
import benchmarks.harness.Processes;
import benchmarks.harness.Rounds;
import benchmarks.harness.Scratch;
import benchmarks.hello.Hello;
import benchmarks.hello.HookedHello;
import benchmarks.hello.MatchingHello;
import benchmarks.programs.CompileScala;
import java.util.List;
import org.h2.tools.Shell;

/** Whole programs, from a cold start. An agent that does nothing shows what the JVM charges for any agent. */
record StartUpRows(Processes processes, Scratch scratch) {
    private static final String EMPTY = "an empty agent";
    private static final String SQL = "create table t(a int primary key);"
            + " insert into t select x from system_range(1, 100); select sum(a) from t";

    List<Row> rows() {
        return List.of(
                new Row("start-hello", this::hello),
                Row.single("start-matching", this::matchingHello),
                new Row("start-shell", this::h2Shell),
                new Row("start-scala", this::standingPointcut));
    }

    private List<Line> hello() {
        Launch hooked = Launch.of(Agent.HOOKWEAVE, HookedHello.class);
        Launch plain = Launch.of(Agent.NONE, Hello.class);
        Launch empty = plain.under(Agent.EMPTY);
        Rounds rounds = processes.interleave(7, hooked, empty, plain);
        rounds.expectLine("counted=1000", hooked);
        return List.of(
                compare("Hello world with one hook", rounds, hooked, EMPTY, empty)
                        .atMost(2),
                compare("Hello world with one hook", rounds, hooked, "no agent", plain));
    }

    private Line matchingHello() {
        Launch hooked = Launch.of(Agent.HOOKWEAVE, MatchingHello.class);
        Launch stock = Launch.of(Agent.stockAspectj("hello"), Hello.class);
        Rounds rounds = processes.interleave(10, hooked, stock);
        rounds.expectLine("counted=1000", hooked, stock);
        return compare("Hello world with one `matching` hook", rounds, hooked, "the stock AspectJ agent", stock)
                .atMost(0.5);
    }

    private List<Line> h2Shell() {
        Launch empty = Launch.of(Agent.EMPTY, Shell.class, "-url", "jdbc:h2:mem:", "-sql", SQL)
                .withLibraries("h2");
        Launch idle = empty.under(Agent.HOOKWEAVE);
        Launch included = empty.under(Agent.including("org.h2"));
        Launch bare = empty.under(Agent.BARE);
        Rounds rounds = processes.interleave(45, idle, empty, included, bare);
        rounds.expectLine("5050", idle, empty, included, bare);
        return List.of(
                compare("H2's shell, no hook", rounds, idle, EMPTY, empty).atMost(1.08),
                compare("H2's shell, no hook, `include=org.h2`", rounds, included, EMPTY, empty)
                        .atMost(1.08),
                compare("H2's shell under a transformer that changes nothing", rounds, bare, EMPTY, empty));
    }

    private List<Line> standingPointcut() {
        Launch hooked = compileScala(true);
        Launch idle = compileScala(false);
        Rounds rounds = processes.interleave(50, hooked, idle);
        String work = "Scala's compiler under a pointcut that matches nothing, `include=scala`";
        return List.of(
                Line.ofPrintedTimes(work, rounds, "compiler", hooked, "no hook", idle)
                        .atMost(1.05),
                Line.alone(
                        "Registering that pointcut, which loads the matcher",
                        rounds.number(hooked, "registration").asTime()));
    }

    /** Without the option, the pointcut would not reach the compiler's classes and so would have nothing to reject. */
    private Launch compileScala(boolean hooked) {
        return Launch.of(Agent.including("scala"), CompileScala.class, scratch.resolve("scala"), hooked)
                .withLibraries("scala-compiler", "scala-reflect", "scala-library");
    }

    private static Line compare(String work, Rounds rounds, Launch launch, String peerName, Launch peer) {
        return Line.ofTimes(work, rounds, round -> round.nanos(launch), peerName, round -> round.nanos(peer));
    }
}
