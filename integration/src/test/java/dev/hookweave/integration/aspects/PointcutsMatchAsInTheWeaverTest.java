package dev.hookweave.integration.aspects;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Jvm;
import dev.hookweave.integration.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** AspectJ's own agent is the oracle. {@code -Dpointcuts.seed=N} tries other pointcuts. */
@Tag("long")
class PointcutsMatchAsInTheWeaverTest {
    private static final List<String> CHOSEN = List.of(
            "~(execution(* *(String[])) || execution(* *(String...)))",
            "~within(model.Model.Numbers)",
            "~within(model.Model.Numbers..*)",
            "~execution(* model.Model.Repo.save(String))",
            "~execution(* Runnable.run())",
            "~(execution(@Deprecated * model.Model.Base.*(..)) || within(model.Model.Numbers))",
            "~execution(* (@model.Model.Tag *).save(..))",
            // The annotation is on the class, on a supertype or on a class around it.
            "~within(@model.Model.Tag *)",
            "~within(@model.Model.Layer *)",
            "~within((@model.Model.Quiet *)+)",
            "~@within(model.Model.Layer)",
            "~execution(public * ((@model.Model.Layer *)+).*(..))",
            "~execution((@model.Model.Layer *).new(..))",
            "~within(model..* && @model.Model.Tag *)",
            // Not among the random ones: the weaver fails on a null argument, and on a negated @args.
            "~args(.., model.Model.Names) && @args(.., model.Model.Tag)",
            "~args(model.Model.Repo) && @args(model.Model.Tag)",
            "~args(model.Model.Repo) && @args(model.Model.Layer)",
            // The plain forms, which are decided without AspectJ's matcher where names leave no doubt.
            "~execution(* model..*(..))",
            "~execution(* model..*.s*(..))",
            "~execution(* model.more..*(..))",
            "~execution(int model..*())",
            "~execution(String model..*(String))",
            "~execution(void *())",
            "~execution(* find(int))",
            "~execution(* model.more.Files.*(..))",
            "~execution(* model.Model$Base.find(int))",
            "~execution(boolean model..deep(boolean, char))",
            "~execution(* model..run(..))",
            "~within(model.Model)",
            "~!within(model.more..*)");

    private static List<String> pointcuts;
    private static Map<String, String> woven;
    private static Map<String, String> hooked;

    @BeforeAll
    static void runTheModelBothWays(@TempDir Path directory) throws IOException {
        RandomPointcuts random = new RandomPointcuts(Long.getLong("pointcuts.seed", 1));
        pointcuts = Stream.concat(CHOSEN.stream(), Stream.generate(random::next).limit(600))
                .toList();
        List<String> sources = new ArrayList<>(Builds.sources("pointcuts"));
        sources.add(
                Files.writeString(directory.resolve("Generated.java"), aspect()).toString());
        Path classes = Builds.javac(directory.resolve("classes"), sources, "-g");
        Path list = Files.write(
                directory.resolve("pointcuts.txt"),
                pointcuts.stream().map(pointcut -> pointcut.replace("~", "")).toList());

        Path configuration = Builds.configuration(directory.resolve("aop"), "probe.Generated", "model..*");
        Run weaver =
                Builds.stockAgent().classPath(classes, configuration, Jvm.JAR).run("probe.Hits");
        assertThat(weaver.err()).doesNotContain(" error ");
        woven = weaver.facts();
        hooked = Jvm.bare()
                .agent("include=model,exclude=probe")
                .classPath(classes)
                .libraries("aspectjrt")
                .run("probe.Hits", list.toString())
                .facts();
    }

    @ParameterizedTest
    @ValueSource(strings = {"aspect", "matching"})
    void eachPointcutMatchesTheSameExecutions(String way) {
        List<String> differences = new ArrayList<>();
        for (int i = 0; i < pointcuts.size(); i++) {
            List<String> missed = hits(woven, "weaver", i);
            List<String> extra = hits(hooked, way, i);
            extra.removeIf(missed::remove);
            if (!missed.isEmpty() || !extra.isEmpty()) {
                differences.add("\n" + pointcuts.get(i) + "\n  missed " + missed + "\n  extra " + extra);
            }
        }
        assertThat(differences).isEmpty();
    }

    @Test
    void thePointcutsTellTheExecutionsApart() {
        assertThat(woven).hasSizeGreaterThan(300);
        assertThat(Set.copyOf(woven.values())).hasSizeGreaterThan(150);
        assertThat(IntStream.range(0, CHOSEN.size())).allMatch(i -> woven.containsKey("weaver " + i));
    }

    private static List<String> hits(Map<String, String> facts, String way, int pointcut) {
        String hits = facts.get(way + " " + pointcut);
        return new ArrayList<>(hits == null ? List.of() : List.of(hits.split(";", -1)));
    }

    private static String aspect() {
        StringBuilder source = new StringBuilder("package probe; import org.aspectj.lang.annotation.*;");
        source.append(" @Aspect public class Generated {\n");
        for (int i = 0; i < pointcuts.size(); i++) {
            String text = pointcuts.get(i).replace("~", RandomPointcuts.EXECUTIONS + " && ");
            source.append(
                    "@Before(\"%s\") public void a%d(org.aspectj.lang.JoinPoint.StaticPart p) { Hits.add(%d, p); }\n"
                            .formatted(text.replace("\"", "\\\""), i, i));
        }
        return source + "}";
    }
}
