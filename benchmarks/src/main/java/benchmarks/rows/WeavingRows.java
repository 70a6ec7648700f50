package benchmarks.rows;

import benchmarks.harness.Agent;
import benchmarks.harness.Effort;
import benchmarks.harness.Figure;
import benchmarks.harness.Jars;
import benchmarks.harness.Launch;
import benchmarks.harness.Processes;
import benchmarks.harness.Rounds;
import benchmarks.harness.Scratch;
import benchmarks.programs.HeapAfterLinking;
import benchmarks.programs.LinkAll;
import benchmarks.subject.Template;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.bytebuddy.ByteBuddy;

/** What weaving from an empty cache leaves behind, and how it scales. */
record WeavingRows(Processes processes, Scratch scratch, Effort effort) {
    List<Row> rows() {
        return List.of(Row.single("weave-heap", this::heapKept), Row.single("weave-scaling", this::scaling));
    }

    private Line heapKept() {
        List<Path> guava = List.of(Jars.library("guava"), Jars.library("failureaccess"));
        Launch plain = Linking.of(HeapAfterLinking.class, "com.google.common.base.Joiner", guava)
                // This collector counts the live bytes exactly, where G1 counts whole regions for large arrays.
                .withFlags("-XX:+UseSerialGC", "-XX:MarkSweepDeadRatio=0");
        Launch woven = plain.under(Agent.coldHookweave("com.google.common:com.google.thirdparty"));
        Rounds rounds = processes.interleave(woven, plain);
        Linking.expectWoven(rounds, plain, woven);
        Figure kept = rounds.median(
                round -> round.of(woven).number("heap") - round.of(plain).number("heap"));
        return new Line(
                "Heap kept after weaving Guava (" + Linking.count(rounds, woven) + ")",
                kept.in(1e6, " MB") + " more",
                "no agent: " + rounds.number(plain, "heap").in(1e6, " MB"),
                "",
                "10 MB",
                kept.value() < 10e6);
    }

    private Line scaling() {
        int count = effort.generatedClasses();
        Launch plain = linkCopies(count);
        Launch few = plain.under(Agent.coldHookweave("copies"));
        Launch many = linkCopies(10 * count).under(few.agent());
        Rounds rounds = processes.interleave(many, few, plain);
        Linking.expectWoven(rounds, plain, few);
        rounds.expect(many, "linked", 10 * count);
        rounds.expect(many, "methods", rounds.number(few, "methods").value());
        Figure ratio = rounds.ratio(many, few);
        return new Line(
                "Weave " + Linking.count(rounds, many),
                rounds.time(many).asTime(),
                Linking.count(rounds, few) + ": " + rounds.time(few).asTime(),
                ratio.asRatio(),
                "11x",
                ratio.value() <= 11);
    }

    private Launch linkCopies(int count) {
        Path jar = scratch.resolve(count + "-copies.jar");
        var template = new ByteBuddy().redefine(Template.class);
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (int i = 0; i < count; i++) {
                out.putNextEntry(new ZipEntry("copies/Copy" + i + ".class"));
                out.write(template.name("copies.Copy" + i).make().getBytes());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Linking.of(LinkAll.class, "copies.Copy" + (count - 1), List.of(jar));
    }
}
