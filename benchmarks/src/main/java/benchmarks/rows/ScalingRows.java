package benchmarks.rows;

import benchmarks.harness.Agent;
import benchmarks.harness.Effort;
import benchmarks.harness.Figure;
import benchmarks.harness.Launch;
import benchmarks.harness.Processes;
import benchmarks.harness.Rounds;
import benchmarks.harness.Scratch;
import benchmarks.programs.BareRetransformations;
import benchmarks.programs.ManyClasses;
import benchmarks.programs.ManyHookedObjects;
import benchmarks.programs.ManyHooks;
import benchmarks.programs.ManyHooks.Kind;
import benchmarks.subject.Template;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.bytebuddy.ByteBuddy;

/** How the cost of adding and closing hooks grows with their number. */
record ScalingRows(Processes processes, Scratch scratch, Effort effort) {
    private static final int FEW_HOOKS = 1_000;

    List<Row> rows() {
        return List.of(
                new Row("scale-object", () -> manyHooks("hooks on one object", Kind.ON_OBJECT)),
                new Row("scale-class", () -> manyHooks("hooks on one class", Kind.ON_CLASS)),
                new Row("scale-conditions", () -> manyHooks("conditions for one callback", Kind.SHARING_A_CALLBACK)),
                new Row("scale-classes", this::manyClasses),
                new Row("scale-million", this::million));
    }

    private List<Line> manyHooks(String what, Kind kind) {
        Launch launch = Launch.of(Agent.SUBJECTS_AS_OWN_CODE, ManyHooks.class, FEW_HOOKS, kind)
                .withFlags("-Xms256m", "-Xmx256m", "-XX:+AlwaysPreTouch");
        return tenfold(
                what, FEW_HOOKS, processes.interleave(14, launch), new Side(launch, "many"), new Side(launch, "few"));
    }

    private List<Line> manyClasses() {
        int count = effort.generatedClasses();
        List<Path> copies = List.of(copiesOfTemplate(ManyClasses.WARM_UP + 10 * count));
        Launch many = Launch.of(Agent.HOOKWEAVE, ManyClasses.class, 10 * count).withClassPath(copies);
        Launch few = Launch.of(Agent.HOOKWEAVE, ManyClasses.class, count).withClassPath(copies);
        Launch manyBare =
                Launch.of(Agent.BARE, BareRetransformations.class, 10 * count).withClassPath(copies);
        Launch fewBare =
                Launch.of(Agent.BARE, BareRetransformations.class, count).withClassPath(copies);
        Rounds rounds = processes.interleave(66, many, few, manyBare, fewBare);
        List<Line> lines = new ArrayList<>(
                tenfold("classes with a hook each", count, rounds, new Side(many, "all"), new Side(few, "all")));
        String work = number(10 * count) + " classes, each retransformed by a bare agent";
        lines.add(Line.ofPrintedTimes(work, rounds, "all", manyBare, number(count), fewBare));
        return lines;
    }

    private static String number(int count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    private static List<Line> tenfold(String what, int count, Rounds rounds, Side many, Side few) {
        String work = number(10 * count) + " " + what + ": ";
        return Stream.of("add", "close")
                .map(step -> Line.ofTimes(work + step, rounds, many.time(step), number(count), few.time(step))
                        .atMost(12))
                .toList();
    }

    /** A program, and the name under which it prints its times. */
    private record Side(Launch launch, String name) {
        ToDoubleFunction<Rounds.Round> time(String step) {
            return round -> round.number(launch, name + "-" + step);
        }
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
