package dev.hookweave.integration.aspects;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import dev.hookweave.integration.Jvm;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The commonest pointcuts need neither the user's AspectJ nor Hookweave's own. */
class PlainPointcutsTest {
    private static final String PACKAGE = PlainPointcutsTest.class.getPackageName();

    static class Greeter {
        void greet(int guests) {}
    }

    /** Takes pointcuts. */
    static class Hello {
        public static void main(String[] args) {
            for (String pointcut : args) {
                try (Hook hook = Hooks.matching(pointcut).before(call -> System.out.println("fired: " + pointcut))) {
                    new Greeter().greet(2);
                }
            }
        }
    }

    @Test
    void aPlainPointcutLoadsNoClassOfAspectjUntilAnotherNeedsIt() {
        String greeter = Greeter.class.getName();
        List<String> pointcuts = List.of(
                "execution(* " + greeter + ".greet(..))",
                "execution(void " + PACKAGE + "..gr*(int))",
                "execution(* " + PACKAGE + "..*.greet(..))",
                "execution(* greet(..)) && args(int)");

        List<String> lines = Jvm.plain()
                .agent("")
                .flags("-verbose:class")
                .run(Hello.class, pointcuts.toArray(String[]::new))
                .quietLines();

        List<String> fired =
                pointcuts.stream().map(pointcut -> "fired: " + pointcut).toList();
        int plainOnesDone = lines.indexOf(fired.get(2));
        assertThat(lines).containsSubsequence(fired);
        assertThat(lines.subList(0, plainOnesDone)).noneMatch(line -> line.contains(" org.aspectj."));
        assertThat(lines.subList(plainOnesDone, lines.size())).anyMatch(line -> line.contains(" org.aspectj."));
    }
}
