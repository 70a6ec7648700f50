package dev.hookweave.integration.aspects;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Jvm;
import dev.hookweave.integration.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Calls, field accesses, initialisations and lambda bodies, with AspectJ's own agent as the oracle.
 * {@code -Dpointcuts.seed=N} tries other pointcuts.
 */
@Tag("long")
class JoinPointsAsInTheWeaverTest {
    /** Each gets every kind of advice. */
    private static final List<String> ADVISED = List.of(
            "call(* *(..))",
            "call(new(..))",
            "get(* *)",
            "set(* *)",
            "initialization(new(..))",
            "staticinitialization(*)",
            "execution(* lambda$*(..))",
            "withincode(* bank.Bank.Account.*(..))",
            "@withincode(bank.Bank.Tag)");

    /** Leaves out the join points at which the weaver or Hookweave has no around advice. */
    private static final String WRAPPABLE =
            " && !initialization(new(..)) && !staticinitialization(*) && !set(final * *) && !within(bank.Bank.Ledger)";

    /** A pointcut, and the parameters that it binds. */
    private static final Map<String, String> BINDING = Map.of(
            "call(* *(..)) && this(a) && target(b)", "bank.Bank.Account a, Object b",
            "call(new(..)) && this(a) && args(b, ..)", "Object a, Object b",
            "set(* *) && target(a) && args(b)", "bank.Bank.Account a, long b",
            "get(* *) && @annotation(a) && @withincode(b)", "bank.Bank.Tag a, bank.Bank.Tag b",
            "call(* *(..)) && @annotation(a) && @within(b)", "bank.Bank.Tag a, bank.Bank.Tag b",
            "call(new(..)) && @annotation(a) && args(b, *)", "bank.Bank.Tag a, String b",
            "call(* check(..)) && @this(a) && @target(b)", "bank.Bank.Tag a, bank.Bank.Tag b",
            "initialization(new(..)) && this(a) && args(b, ..)", "Object a, Object b",
            "staticinitialization(*) && @annotation(a) && @within(b)", "bank.Bank.Tag a, bank.Bank.Tag b",
            "set(* *) && cflow(call(* *(..)) && target(a) && args(*, b))", "bank.Bank.Account a, int b");

    private static final String IN_BANK = "within(bank..*) && ";

    /** What each key in the output stands for. */
    private static final Map<String, String> pointcuts = new LinkedHashMap<>();

    private static Path directory;
    private static Path classes;

    @BeforeAll
    static void compile(@TempDir Path temporary) throws IOException {
        directory = temporary;
        StringBuilder source = new StringBuilder("package probe; import org.aspectj.lang.*;");
        source.append(" import org.aspectj.lang.annotation.*; public class Generated {\n");
        for (int i = 0; i < ADVISED.size(); i++) {
            source.append(everyKindOfAdvice("Advised" + i, IN_BANK + ADVISED.get(i)));
        }
        source.append("@Aspect public static class Matched {\n");
        BINDING.forEach((pointcut, parameters) -> source.append(
                "@Before(\"%s\") public void %s(JoinPoint p, %s) { Points.note(\"%2$s\", \"\", p, a, b); }\n"
                        .formatted(IN_BANK + pointcut, key("bound", pointcut), parameters)));
        RandomUses random = new RandomUses(Long.getLong("pointcuts.seed", 1));
        for (String pointcut : Stream.concat(
                        ADVISED.stream(), Stream.generate(random::next).limit(300))
                .toList()) {
            source.append("@Before(\"%s\") public void %s(JoinPoint p) { Points.hit(\"%2$s\", p); }\n"
                    .formatted(IN_BANK + pointcut, key("hit", IN_BANK + pointcut)));
        }
        List<String> sources = new ArrayList<>(Builds.sources("points"));
        sources.add("" + Files.writeString(directory.resolve("Generated.java"), source + "}}"));
        classes = Builds.javac(directory.resolve("classes"), sources, "-g");
    }

    @Test
    void everyKindOfAdviceSeesTheSameJoinPoints() throws IOException {
        List<String> aspects = new ArrayList<>();
        for (int i = 0; i < ADVISED.size(); i++) {
            aspects.add("probe.Generated$Advised" + i);
        }
        Map<String, String> woven = woven(aspects);

        assertThat(woven).hasSameSizeAs(ADVISED);
        assertSame(woven, hooked("aspects", aspects), line -> line);
        assertSame(
                woven,
                Jvm.bare()
                        .agent("aspects")
                        .classPath(classes, configuration(aspects))
                        .libraries("aspectjrt")
                        .run("probe.Points")
                        .facts(),
                line -> line);
    }

    @Test
    void eachPointcutMatchesAndBindsTheSame() throws IOException {
        List<String> aspects = List.of("probe.Generated$Matched");
        Map<String, String> woven = woven(aspects);

        assertThat(pointcuts)
                .allSatisfy((key, pointcut) -> assertThat(!key.startsWith("bound") || woven.containsKey(key))
                        .as(pointcut)
                        .isTrue());
        assertThat(Set.copyOf(woven.values()).size()).isGreaterThan(60);
        assertSame(woven, hooked("aspects", aspects), line -> line);

        List<String> plain = new ArrayList<>();
        pointcuts.forEach((key, pointcut) -> plain.add(key + " " + pointcut));
        plain.removeIf(line -> !line.startsWith("hit"));
        Map<String, String> hits = new LinkedHashMap<>(woven);
        hits.keySet().removeIf(key -> !key.startsWith("hit"));
        assertSame(hits, hooked("matching", plain), line -> line.replaceAll(" # .*", ""));
    }

    @Test
    void aroundAdviceChangesTheSameValues() throws IOException {
        pointcuts.put("Changing", "the effects of Changing");
        List<String> aspects = List.of("probe.Changing");
        Map<String, String> woven = woven(aspects);

        assertThat(woven.get("Changing")).contains("get(int bank.Bank.Account.opened) [null, [], 110]");
        assertSame(woven, hooked("aspects", aspects), line -> line);
    }

    /** Gson is compiled for Java 8, and so reaches private members through accessors. */
    @Test
    void aLibraryHasTheSameJoinPoints() throws IOException {
        Path configuration = Builds.configuration(directory.resolve("census"), "probe.Census", "com.google.gson..*");

        List<String> woven = Builds.stockAgent()
                .libraries("gson")
                .classPath(classes, configuration)
                .run("probe.Census")
                .succeeded()
                .out()
                .lines()
                .toList();
        String hooked = Jvm.bare()
                .agent("aspects")
                .libraries("aspectjrt", "gson")
                .classPath(classes, configuration)
                .run("probe.Census")
                .succeeded()
                .out();

        assertThat(woven.size()).isGreaterThan(1000);
        assertThat(hooked.lines()).containsExactlyElementsOf(woven);
    }

    private static String key(String prefix, String pointcut) {
        String key = prefix + pointcuts.size();
        pointcuts.put(key, pointcut);
        return key;
    }

    private static String everyKindOfAdvice(String name, String pointcut) {
        pointcuts.put(name, pointcut);
        return """
                @Aspect public static class NAME {
                    @Before("CUT") public void before(JoinPoint p, JoinPoint.EnclosingStaticPart e) { Points.describe("NAME", p, e); }
                    @Around("CUT%s") public Object around(ProceedingJoinPoint p) throws Throwable { return Points.around("NAME", p); }
                    @AfterReturning(value = "CUT", returning = "v") public void any(JoinPoint p, Object v) { Points.note("NAME", "returned", p, v); }
                    @AfterReturning(value = "CUT", returning = "v") public void some(JoinPoint p, long v) { Points.note("NAME", "long", p, v); }
                    @AfterThrowing(value = "CUT", throwing = "t") public void failed(JoinPoint p, Throwable t) { Points.note("NAME", "threw", p, t); }
                    @AfterThrowing(value = "CUT", throwing = "t") public void io(JoinPoint p, java.io.IOException t) { Points.note("NAME", "io", p, t); }
                    @After("CUT") public void after(JoinPoint p) { Points.note("NAME", "after", p); }
                }
                """.formatted(WRAPPABLE).replace("NAME", name).replace("CUT", pointcut);
    }

    private static Path configuration(List<String> aspects) throws IOException {
        return Builds.configuration(Files.createTempDirectory(directory, "aop"), String.join("+", aspects), "bank..*");
    }

    private static Map<String, String> woven(List<String> aspects) throws IOException {
        Run weaver = Builds.stockAgent()
                .classPath(classes, configuration(aspects), Jvm.JAR)
                .run("probe.Points");
        assertThat(weaver.err()).doesNotContain(" error ");
        return weaver.facts();
    }

    private static Map<String, String> hooked(String way, List<String> lines) throws IOException {
        Path list = Files.write(Files.createTempFile(directory, way, ".txt"), lines);
        return Jvm.bare()
                .agent("include=bank,exclude=probe")
                .classPath(classes)
                .libraries("aspectjrt")
                .run("probe.Points", way, list.toString())
                .facts();
    }

    private static void assertSame(Map<String, String> woven, Map<String, String> hooked, UnaryOperator<String> shown) {
        List<String> differences = new ArrayList<>();
        pointcuts.forEach((key, pointcut) -> {
            List<String> expected =
                    woven.getOrDefault(key, "").lines().map(shown).toList();
            List<String> actual = hooked.getOrDefault(key, "").lines().toList();
            if (!expected.equals(actual)) {
                List<String> missed = new ArrayList<>(expected);
                List<String> extra = new ArrayList<>(actual);
                extra.removeIf(missed::remove);
                differences.add(pointcut + "\n  missed " + String.join("\n  missed ", missed) + "\n  extra "
                        + String.join("\n  extra ", extra));
            }
        });
        assertThat(differences).isEmpty();
    }
}
