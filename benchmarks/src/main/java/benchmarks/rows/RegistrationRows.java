package benchmarks.rows;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import benchmarks.harness.Agent;
import benchmarks.harness.Cost;
import benchmarks.harness.Effort;
import benchmarks.harness.Figure;
import benchmarks.harness.Launch;
import benchmarks.harness.Outcome;
import benchmarks.harness.Processes;
import benchmarks.harness.Rounds;
import benchmarks.programs.AddAndRemove;
import benchmarks.programs.HookMany;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;

/** The cost of adding and removing hooks. */
record RegistrationRows(Processes processes, Effort effort) {
    /** A line of {@code -XX:+PrintCompilation} that throws away optimised (tier 4) code; the group is the method. */
    private static final Pattern DEOPTIMISED = Pattern.compile(" 4 +(\\S+::.*?) \\(\\d+ bytes\\) +made not entrant");

    List<Row> rows() {
        return List.of(new Row("register-pairs", this::pairs), new Row("register-million", this::million));
    }

    private List<Line> pairs() {
        long millis = Math.max(500, effort.millis(3_000));
        Launch launch = Launch.of(Agent.ON_SUBJECTS, AddAndRemove.class, Long.toString(millis))
                .withFlags("-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch", "-XX:+PrintCompilation");
        Rounds rounds = processes.interleave(launch);
        Cost pair = new Cost(
                rounds.number(launch, "nanos"), rounds.number(launch, "bytes").value());
        List<Long> counts = rounds.all().stream()
                .flatMap(round -> deoptimisationsByMethod(round.of(launch)).stream())
                .toList();
        long total = counts.stream().mapToLong(Long::longValue).sum();
        long most = counts.stream().mapToLong(Long::longValue).max().orElse(0);
        return List.of(
                new Line(
                        "Add and remove an object's hook while another thread calls it",
                        pair.toString(),
                        "",
                        "",
                        "2 us a pair",
                        pair.nanos().value() < 2_000),
                new Line(
                        "Deoptimisations meanwhile",
                        total + " in " + rounds.all().size() + " x " + millis + " ms; most of one method: " + most,
                        "",
                        "",
                        "no method twice in a run",
                        most <= 1));
    }

    private static Collection<Long> deoptimisationsByMethod(Outcome outcome) {
        String log = outcome.output();
        return DEOPTIMISED
                .matcher(log.substring(log.indexOf(AddAndRemove.BEGIN), log.indexOf(AddAndRemove.END)))
                .results()
                .collect(groupingBy(match -> match.group(1), counting()))
                .values();
    }

    private List<Line> million() {
        Launch million = hookMany(1_000_000);
        Launch tenth = hookMany(100_000);
        Rounds rounds = processes.interleave(million, tenth);
        Figure time = rounds.number(million, "nanos");
        Figure tenthTime = rounds.number(tenth, "nanos");
        Figure ratio = rounds.median(
                round -> round.of(million).number("nanos") / round.of(tenth).number("nanos"));
        Figure bytes = rounds.number(million, "bytes");
        return List.of(
                new Line(
                        "A million hooked objects: time for a hook",
                        time.asTime(),
                        "100,000: " + tenthTime.asTime(),
                        ratio.asRatio(),
                        "1x, or inside the error",
                        ratio.value() <= 1 || time.overlaps(tenthTime)),
                new Line(
                        "A million hooked objects: heap kept for a hook",
                        bytes.in(1, " B"),
                        "100,000: " + rounds.number(tenth, "bytes").in(1, " B"),
                        "",
                        "300 B",
                        bytes.value() < 300));
    }

    private static Launch hookMany(int objects) {
        return Launch.of(Agent.ON_SUBJECTS, HookMany.class, Integer.toString(objects))
                .withFlags("-Xms2g", "-Xmx2g", "-XX:+AlwaysPreTouch");
    }
}
