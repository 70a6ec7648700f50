package benchmarks.rows;

import benchmarks.harness.Agent;
import benchmarks.harness.Figure;
import benchmarks.harness.Jars;
import benchmarks.harness.Launch;
import benchmarks.harness.Processes;
import benchmarks.harness.Rounds;
import benchmarks.harness.Rounds.Round;
import benchmarks.hello.Hello;
import benchmarks.hello.HookedHello;
import benchmarks.programs.LinkAll;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.h2.tools.Shell;

/** Whole processes, from start to exit. Each target also shows an agent that does nothing, which no agent can beat. */
record StartUpRows(Processes processes) {
    List<Row> rows() {
        return List.of(
                new Row("start-hello", this::hello),
                new Row("start-h2-warm", this::warmH2),
                new Row("start-h2-cold", this::coldH2),
                new Row("start-h2-shell", this::h2Shell),
                new Row("start-nothing-to-weave", this::nothingToWeave));
    }

    private List<Line> hello() {
        Launch hooked = Launch.of(Agent.hookweave(""), HookedHello.class);
        Launch plain = Launch.of(Agent.NONE, Hello.class);
        Launch empty = plain.under(Agent.EMPTY);
        Launch stock = plain.under(Agent.stockAspectj("hello"));
        processes.run(hooked);
        Rounds rounds = processes.interleave(hooked, stock, empty, plain);
        rounds.expect(hooked, "counted", 1_000);
        rounds.expect(stock, "counted", 1_000);
        return List.of(
                compare("Hello world with one hook, warm cache", rounds, hooked, "stock agent", stock, 0.2),
                reference("The same, with no hook and an empty agent", rounds, empty, "stock agent", stock),
                reference("The same, with no hook and no agent", rounds, plain, "stock agent", stock));
    }

    private List<Line> warmH2() {
        Launch plain = linkH2();
        Launch woven = plain.under(Agent.hookweave("org.h2"));
        Launch empty = plain.under(Agent.EMPTY);
        processes.run(woven);
        Rounds rounds = processes.interleave(woven, plain, empty);
        Linking.expectWoven(rounds, plain, woven);
        String work = "Load and link H2 (" + Linking.count(rounds, woven) + "), warm cache";
        return List.of(
                compare(work, rounds, woven, "no agent", plain, 1.2),
                reference("The same, with an empty agent", rounds, empty, "no agent", plain));
    }

    private List<Line> coldH2() {
        Launch plain = linkH2();
        Launch woven = plain.under(Agent.coldHookweave("org.h2"));
        Launch stock = plain.under(Agent.stockAspectj("h2"));
        Launch empty = plain.under(Agent.EMPTY);
        Rounds rounds = processes.interleave(woven, stock, empty, plain);
        Linking.expectWoven(rounds, plain, woven, stock);
        return List.of(
                compare("Load and link H2, empty cache", rounds, woven, "stock agent", stock, 0.5),
                reference("The same, with an empty agent", rounds, empty, "stock agent", stock));
    }

    /** Linking a class runs none of it. A real program also pays to connect each method's guard, at its first call. */
    private List<Line> h2Shell() {
        String sql =
                "create table t(a int primary key); insert into t select x from system_range(1, 100); select max(a) from t";
        Launch plain = Launch.of(Agent.NONE, Shell.class, "-url", "jdbc:h2:mem:", "-sql", sql)
                .withClassPath(List.of(Jars.library("h2")));
        Launch warm = plain.under(Agent.hookweave("org.h2"));
        Launch cold = plain.under(Agent.coldHookweave("org.h2"));
        processes.run(warm);
        Rounds rounds = processes.interleave(warm, cold, plain);
        return List.of(
                reference("H2's shell runs three statements, warm cache", rounds, warm, "no agent", plain),
                reference("The same, empty cache", rounds, cold, "no agent", plain));
    }

    /** An agent's fixed start is what it adds to the same program when that links no jar. */
    private List<Line> nothingToWeave() {
        List<Path> jars = Stream.of("h2", "gson", "guava", "failureaccess", "spring-core", "commons-math3")
                .map(Jars::library)
                .toList();
        Launch plain = Linking.of(LinkAll.class, "org.h2.Driver", jars);
        Launch bare = Linking.of(LinkAll.class, "org.h2.Driver", List.of()).withClassPath(jars);
        Agent hookweave = Agent.hookweave("");
        Launch watched = plain.under(hookweave);
        Rounds rounds = processes.interleave(
                watched, plain, plain.under(Agent.EMPTY), bare.under(hookweave), bare, bare.under(Agent.EMPTY));
        rounds.expect(watched, "linked", rounds.number(plain, "linked").value());
        rounds.expect(watched, "methods", rounds.number(plain, "methods").value());

        Figure ratio = ratioAfterFixedStart(rounds, plain, bare, hookweave);
        String peer = "no agent: " + rounds.time(plain).asTime();
        return List.of(
                new Line(
                        "Nothing to weave in " + Linking.count(rounds, plain),
                        timeAndFixedStart(rounds, plain, bare, hookweave),
                        peer,
                        ratio.asRatio(),
                        "1.05x without the fixed start",
                        ratio.value() <= 1.05),
                Line.reference(
                        "The same, with an empty agent",
                        timeAndFixedStart(rounds, plain, bare, Agent.EMPTY),
                        peer,
                        ratioAfterFixedStart(rounds, plain, bare, Agent.EMPTY).asRatio()));
    }

    private static Figure ratioAfterFixedStart(Rounds rounds, Launch plain, Launch bare, Agent agent) {
        return rounds.median(
                round -> (round.nanos(plain.under(agent)) - fixedStart(round, bare, agent)) / round.nanos(plain));
    }

    private static String timeAndFixedStart(Rounds rounds, Launch plain, Launch bare, Agent agent) {
        return rounds.time(plain.under(agent)).asTime() + ", of which fixed start "
                + rounds.median(round -> fixedStart(round, bare, agent)).in(1e6, " ms");
    }

    private static double fixedStart(Round round, Launch bare, Agent agent) {
        return round.nanos(bare.under(agent)) - round.nanos(bare);
    }

    private static Launch linkH2() {
        return Linking.of(LinkAll.class, "org.h2.Driver", List.of(Jars.library("h2")));
    }

    private static Line compare(String work, Rounds rounds, Launch launch, String name, Launch peer, double limit) {
        Line line = reference(work, rounds, launch, name, peer);
        boolean met = rounds.ratio(launch, peer).value() <= limit;
        return new Line(work, line.measured(), line.peer(), line.ratio(), limit + "x", met);
    }

    private static Line reference(String work, Rounds rounds, Launch launch, String name, Launch peer) {
        return Line.reference(
                work,
                rounds.time(launch).asTime(),
                name + ": " + rounds.time(peer).asTime(),
                rounds.ratio(launch, peer).asRatio());
    }
}
