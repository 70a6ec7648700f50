package benchmarks.rows;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import benchmarks.harness.Agent;
import benchmarks.harness.Figure;
import benchmarks.harness.Jars;
import benchmarks.harness.Launch;
import benchmarks.harness.Outcome;
import benchmarks.harness.Processes;
import benchmarks.harness.Rounds;
import benchmarks.programs.AddAndRemove;
import benchmarks.programs.AllOfH2;
import benchmarks.programs.FirstHooks;
import benchmarks.programs.FirstHooks.Tool;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;

/** The cost of adding and removing hooks. */
record RegistrationRows(Processes processes) {
    /** A line of {@code -XX:+PrintCompilation} that throws away optimised (tier 4) code; the group is the method. */
    private static final Pattern DEOPTIMISED = Pattern.compile(" 4 +(\\S+::.*?) \\(\\d+ bytes\\) +made not entrant");

    List<Row> rows() {
        return List.of(
                new Row("register-class", this::oneMoreClass),
                Row.single("register-h2", this::allOfH2),
                new Row("register-pairs", this::pairs));
    }

    private List<Line> oneMoreClass() {
        Launch own = firstHooks(Agent.HOOKWEAVE, Tool.HOOKWEAVE);
        Launch byteman = firstHooks(Agent.BYTEMAN, Tool.BYTEMAN);
        Rounds rounds = processes.interleave(7, own, byteman);
        String peer = "a Byteman rule";
        return List.of(
                Line.ofPrintedTimes(
                                "First hook on one more class, median of nine", rounds, "median", own, peer, byteman)
                        .judged("10 ms", Verdict.atMost(rounds.number(own, "median"), 10e6)),
                Line.ofPrintedTimes("The slowest of those nine", rounds, "slowest", own, peer, byteman),
                Line.ofPrintedTimes("First hook in the JVM", rounds, "first", own, peer, byteman));
    }

    private static Launch firstHooks(Agent agent, Tool tool) {
        return Launch.of(agent, FirstHooks.class, tool).withLibraries("gson", "guava", "h2");
    }

    /** The stock agent weaves as classes load, so its weaving is the time that it adds to loading them all. */
    private Line allOfH2() {
        Launch own = allOfH2(Agent.HOOKWEAVE, true);
        Launch stock = allOfH2(Agent.stockAspectj("h2"), false);
        Launch empty = stock.under(Agent.EMPTY);
        Rounds rounds = processes.interleave(60, own, stock, empty);
        long classes = Math.round(rounds.number(empty, "linked").value());
        rounds.expectLine("linked=" + classes, own, stock);
        rounds.expectLine("counted=1", own, stock);
        return Line.ofTimes(
                        "Hook every method of H2, its " + classes + " classes loaded",
                        rounds,
                        round -> round.number(own, "registration"),
                        "the stock AspectJ agent's weaving",
                        round -> round.nanos(stock) - round.nanos(empty))
                .atMost(0.2);
    }

    private static Launch allOfH2(Agent agent, boolean hook) {
        return Launch.of(agent, AllOfH2.class, Jars.library("h2"), hook).withLibraries("h2");
    }

    private List<Line> pairs() {
        Launch launch = Launch.of(Agent.SUBJECTS_AS_OWN_CODE, AddAndRemove.class, 1_500)
                .withFlags("-Xms256m", "-Xmx256m", "-XX:+AlwaysPreTouch", "-XX:+PrintCompilation");
        Rounds rounds = processes.interleave(4, launch);
        Figure nanos = rounds.number(launch, "nanos");
        String cost = nanos.asTime() + ", " + rounds.number(launch, "bytes").in(1, " B");
        long most = rounds.all().stream()
                .flatMap(round -> deoptimisationsByMethod(round.of(launch)).stream())
                .reduce(0L, Math::max);
        return List.of(
                Line.alone("Add and remove an object's hook while another thread calls it", cost)
                        .judged("2 us", Verdict.atMost(nanos, 2_000)),
                Line.alone("The most deoptimisations of one method meanwhile", Long.toString(most))
                        .judged("1", Verdict.of(most <= 1)));
    }

    private static Collection<Long> deoptimisationsByMethod(Outcome outcome) {
        String log = outcome.output();
        return DEOPTIMISED
                .matcher(log.substring(log.indexOf(AddAndRemove.BEGIN), log.indexOf(AddAndRemove.END)))
                .results()
                .collect(groupingBy(match -> match.group(1), counting()))
                .values();
    }
}
