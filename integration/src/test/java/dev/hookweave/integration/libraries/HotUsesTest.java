package dev.hookweave.integration.libraries;

import static dev.hookweave.integration.libraries.UseCensus.RESULT;
import static org.assertj.core.api.Assertions.assertThat;

import awkward.AwkwardUses;
import dev.hookweave.integration.Jvm;
import dev.hookweave.integration.Run;
import dev.hookweave.integration.libraries.UseCensus.Step;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

@Tag("long")
@Tag("each-jdk")
class HotUsesTest {
    /** C2 alone compiles, and only the methods under test, while their thread waits. */
    private static final Jvm C2 = Jvm.plain()
            .libraries("asm", "asm-tree")
            .optimising()
            .flags("-XX:-TieredCompilation", "-Xbatch", "-XX:CompileThreshold=600", "-XX:+PrintCompilation")
            .flags("-XX:CompileCommand=quiet", "-XX:CompileCommand=compileonly,awkward.*::*");

    @Test
    void awkwardUsesGiveTheSameResultsUnderHooksAndC2StillCompilesThem() {
        List<String> plain = run(C2, Step.NONE).on(RESULT);
        assertThat(plain).first().asString().endsWith("[initialised, argument, constructed true]");

        for (Step step : List.of(Step.BEFORE, Step.AROUND)) {
            Report hooked = run(C2.agent("exclude=dev.hookweave.integration:org.objectweb"), step);

            assertThat(hooked.on(RESULT)).as("%s", step).isEqualTo(plain);
            assertThat(hooked.on(EveryUse.UNGUARDED)).isEmpty();
            assertThat(EveryUse.KINDS).allMatch(kind -> hooked.sum(EveryUse.FIRED + " " + kind) >= Hot.ROUNDS);
            assertThat(hooked.lines()).noneMatch(line -> line.contains("SKIPPED") || line.contains("not compilable"));
            Stream.of(AwkwardUses.class.getNestMembers())
                    .flatMap(type -> Stream.of(type.getDeclaredMethods()))
                    .map(Method::getName)
                    .filter(name -> name.startsWith("with"))
                    .forEach(name -> assertThat(hooked.lines()).anyMatch(line -> line.contains("::" + name + " (")));
        }
    }

    private static Report run(Jvm jvm, Step step) {
        Run run = jvm.run(Hot.class, step.name()).succeeded();
        assertThat(run.err().lines()).allMatch(line -> line.contains("pass over MethodHandles.lookup()"));
        return new Report(run.out().lines().toList());
    }

    static final class Hot {
        static final int ROUNDS = 1_500;

        public static void main(String[] args) throws Throwable {
            Step step = Step.valueOf(args[0]);
            List<ClassNode> classes = new ArrayList<>();
            for (Class<?> type : AwkwardUses.class.getNestMembers()) {
                ClassNode node = new ClassNode();
                new ClassReader(type.getName()).accept(node, 0);
                classes.add(node);
            }
            EveryUse uses = step == Step.NONE ? null : new EveryUse(classes, step == Step.AROUND);
            if (uses != null) {
                uses.hook(AwkwardUses.class.getPackageName());
            }
            System.out.println(RESULT + "\t\t" + AwkwardUses.orderOfInitialisation());
            AwkwardUses subject = new AwkwardUses();
            List<String> results = new ArrayList<>();
            for (int n = 0; n < ROUNDS; n++) {
                results.add(subject.all(n));
            }
            System.out.println(RESULT + "\t" + results.hashCode() + "\t" + results.get(ROUNDS - 1));
            if (uses != null) {
                uses.report();
            }
        }
    }
}
