package dev.hookweave.integration.weaver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Jvm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What holds where AspectJ's weaver alone runs the hooks. */
abstract class WithoutTheAgentRules extends SameApiRules {
    void runTheDay(Jvm jvm) {
        run = jvm.libraries("jspecify").run(Day.class, "limits");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            unwoven class          | Limits is not woven        | Include it in aop.xml or in what ajc weaves
            unwoven override       | Limits$Forged is not woven | Include it in aop.xml or in what ajc weaves
            unwoven in a pointcut  | Day is not woven           | Include it in aop.xml or in what ajc weaves
            JDK                    | it is a JDK class          | -javaagent:
            inherited from the JDK | it is a JDK class          | -javaagent:
            includingJdk           | includingJdk() needs       | -javaagent:
            field                  | a hook on a field needs    | -javaagent:
            field read             | a hook on a field needs    | -javaagent:
            creation               | a hook on each new needs   | -javaagent:
            calledFrom             | calledFrom(...) needs      | -javaagent:
            native                 | it is a native method      | -javaagent:
            wrapped constructor    | out of the constructor     | Use an observer
            skipped constructor    | out of the constructor     | Use an observer
            static initialiser     | staticInitializer() needs  | -javaagent:
            by name                | must see every class load  | -javaagent:
            attach                 | cannot take them over      | before any other use
            """)
    void whatOnlyTheAgentCanDoIsRefusedWithCauseAndRemedy(String attempt, String cause, String remedy) {
        assertThat(fact(attempt)).startsWith("HookException").contains("AspectJ's weaver", cause, remedy);
    }

    @Test
    void theOnlyWarningIsOfAPointcutOnAPackageThatIsNotWoven() {
        // From JDK 24 the JVM itself warns of what AspectJ's agent calls.
        assertThat(run.err().lines().filter(line -> !line.startsWith("WARNING: ")))
                .singleElement()
                .asString()
                .contains("[hookweave] warning", "passes over all the classes of org.jspecify..*", "aop.xml");
    }

    @Test
    void explainNamesTheWeaverAndNoneOfItsMethods() {
        assertThat(fact("explain class"))
                .contains("AspectJ's weaver has woven it", "can be hooked: 6 of 7")
                .doesNotContain("aroundBody", "ajc$");
        assertThat(fact("explain interface")).contains("Tea.price()", "every class that it has not woven");
    }

    @Test
    void anIdleMethodAllocatesNothing() {
        assertThat(fact("idle beside hooks allocates")).isEqualTo("false");
        assertThat(fact("hooked allocates")).isEqualTo("true");
        assertThat(fact("idle again allocates")).isEqualTo("false");
    }
}
