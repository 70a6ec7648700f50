package benchmarks.rows;

import benchmarks.harness.Agent;
import benchmarks.harness.Effort;
import benchmarks.harness.Figure;
import benchmarks.harness.Launch;
import benchmarks.harness.Processes;
import benchmarks.harness.Rounds;
import benchmarks.harness.Scratch;
import benchmarks.programs.ManyClasses;
import benchmarks.programs.ManyHookedObjects;
import benchmarks.programs.ManyHooks;
import benchmarks.subject.Template;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.bytebuddy.ByteBuddy;

/** How the cost of adding and closing hooks grows with their number. */
record ScalingRows(Processes processes, Scratch scratch, Effort effort) {
    List<Row> rows() {
        return List.of(
                new Row("scale-object", () -> manyHooks("hooks on one object", false)),
                new Row("scale-class", () -> manyHooks("hooks on one class", true)),
                new Row("scale-classes", this::manyClasses),
                new Row("scale-million", this::million));
    }

    private List<Line> manyHooks(String what, boolean onClass) {
        return tenfold(
                what,
                1_000,
                12,
                count -> Launch.of(Agent.SUBJECTS_AS_OWN_CODE, ManyHooks.class, count, onClass)
                        .withFlags("-Xms256m", "-Xmx256m", "-XX:+AlwaysPreTouch"));
    }

    private List<Line> manyClasses() {
        int few = effort.generatedClasses();
        List<Path> copies = List.of(copiesOfTemplate(ManyClasses.WARM_UP + 10 * few));
        return tenfold(
                "classes with a hook each",
                few,
                15,
                count -> Launch.of(Agent.HOOKWEAVE, ManyClasses.class, count).withClassPath(copies));
    }

    private List<Line> tenfold(String what, int count, int seconds, IntFunction<Launch> launch) {
        Launch many = launch.apply(10 * count);
        Launch few = launch.apply(count);
        Rounds rounds = processes.interleave(seconds, many, few);
        String work = String.format(Locale.ROOT, "%,d %s: ", 10 * count, what);
        String peer = String.format(Locale.ROOT, "%,d", count);
        return List.of(
                Line.ofPrintedTimes(work + "add", rounds, "add", many, peer, few)
                        .atMost(12),
                Line.ofPrintedTimes(work + "close", rounds, "close", many, peer, few)
                        .atMost(12));
    }

    private List<Line> million() {
        Launch launch = Launch.of(Agent.SUBJECTS_AS_OWN_CODE, ManyHookedObjects.class)
                .withFlags("-Xms2g", "-Xmx2g", "-XX:+AlwaysPreTouch");
        Rounds rounds = processes.interleave(12, launch);
        Figure bytes = rounds.number(launch, "bytes");
        return List.of(
                Line.ofTimes(
                                "A class hook's add, call and close, beside a million hooked objects",
                                rounds,
                                round -> round.number(launch, "besideMillion"),
                                "beside none",
                                round -> round.number(launch, "besideNone"))
                        .atMost(2),
                Line.alone(
                        "A million hooked objects: time for a hook",
                        rounds.number(launch, "nanos").asTime()),
                Line.alone("A million hooked objects: heap kept for a hook", bytes.in(1, " B"))
                        .judged("300 B", Verdict.atMost(bytes, 300)));
    }

    private Path copiesOfTemplate(int count) {
        Path jar = scratch.resolve("copies.jar");
        var template = new ByteBuddy().redefine(Template.class);
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (int i = 0; i < count; i++) {
                String name = ManyClasses.PREFIX + i;
                out.putNextEntry(new ZipEntry(name.replace('.', '/') + ".class"));
                out.write(template.name(name).make().getBytes());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return jar;
    }
}
