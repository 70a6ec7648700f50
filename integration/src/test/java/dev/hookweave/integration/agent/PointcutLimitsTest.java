package dev.hookweave.integration.agent;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.Hook;
import dev.hookweave.HookException;
import dev.hookweave.Hooks;
import dev.hookweave.integration.Jvm;
import dev.hookweave.integration.Run;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A pointcut inside the stated limits works, and one past them is refused before AspectJ sees it. */
class PointcutLimitsTest {
    private static final String RUN = "execution(* " + Subject.class.getName().replace('$', '.') + ".run())";
    private static final Map<String, String> OUTCOMES = new HashMap<>();

    static class Subject {
        void run() {}
    }

    /** Takes pairs of a name and a pointcut. */
    static class Attempts {
        public static void main(String[] args) {
            for (int i = 0; i < args.length; i += 2) {
                String name = args[i];
                try (Hook hook = Hooks.matching(args[i + 1]).before(call -> System.out.println(name + "=fired"))) {
                    new Subject().run();
                } catch (HookException refusal) {
                    System.out.println(name + "=" + refusal.getMessage().replace('\n', ' '));
                }
            }
        }
    }

    @BeforeAll
    static void attempt() {
        // Multiplied out, these would be 2^40 terms.
        String alternatives = IntStream.range(0, 40)
                .mapToObj(i -> "&&(execution(* r*())||execution(* a" + i + "*()))")
                .collect(Collectors.joining());
        Run run = Jvm.plain()
                .agent("")
                .run(
                        Attempts.class,
                        "longest",
                        RUN + " ".repeat(4000 - RUN.length()),
                        "tooLong",
                        RUN + " ".repeat(4001 - RUN.length()),
                        "deepest",
                        "(".repeat(30) + RUN + ")".repeat(30),
                        "tooDeep",
                        "(".repeat(31) + RUN + ")".repeat(31),
                        "negations",
                        "!".repeat(3000) + RUN,
                        "generics",
                        "execution(* *(" + "java.util.List<".repeat(200) + "*" + ">".repeat(200) + "))",
                        "chain",
                        "execution(* *(" + "int||".repeat(750) + "int))&&" + RUN + "||" + RUN,
                        "alternatives",
                        RUN + alternatives);
        run.quietLines().stream().map(line -> line.split("=", 2)).forEach(pair -> OUTCOMES.put(pair[0], pair[1]));
    }

    @ParameterizedTest
    @ValueSource(strings = {"longest", "deepest", "chain", "alternatives"})
    void aPointcutAtTheLimitsWorks(String name) {
        assertThat(OUTCOMES).containsEntry(name, "fired");
    }

    @Test
    void aLongerPointcutIsRefusedWithTheLimit() {
        assertThat(OUTCOMES.get("tooLong")).contains("length", "4000");
    }

    @ParameterizedTest
    @ValueSource(strings = {"tooDeep", "negations", "generics"})
    void aDeeperPointcutIsRefusedWithTheLimit(String name) {
        assertThat(OUTCOMES.get(name)).contains("nesting", "32");
    }
}
