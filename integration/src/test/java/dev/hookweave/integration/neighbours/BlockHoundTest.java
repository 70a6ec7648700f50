package dev.hookweave.integration.neighbours;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Jvm;
import dev.hookweave.integration.Run;
import dev.hookweave.integration.neighbours.blocking.EventLoop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** BlockHound forbids I/O on a thread. A hooked call does none, even as the first of a class that loaded later. */
class BlockHoundTest {
    private static final String BLOCKHOUND = "-javaagent:" + Jvm.library("blockhound");

    private static final Jvm JVM = Jvm.plain()
            .libraries("blockhound", "aspectjrt")
            .classPath(Programs.source("blockhound"))
            .flags("-XX:+AllowRedefinitionToAddDeleteMethods", "-XX:+EnableDynamicAgentLoading");

    @ParameterizedTest
    @ValueSource(strings = {"before the hooks", "after the hooks", "as the first agent", "as the second agent"})
    void everyHookFiresAndNothingBlocks(String installed) {
        Jvm jvm = switch (installed) {
            case "as the first agent" -> JVM.flags(BLOCKHOUND).agent("");
            case "as the second agent" -> JVM.agent("").flags(BLOCKHOUND);
            default -> JVM.agent("");
        };

        Run run = jvm.run(EventLoop.class, installed);

        assertThat(run.facts())
                .containsEntry(
                        "fired",
                        "{advice cents=1000, by a supertype=1000, by an annotation=2000, field-set=1000,"
                                + " initialization=1000, method-call=2000, one object=1000, outermost=1}")
                .containsEntry("blocked", "[the program's own sleep]");
        assertThat(run.err()).doesNotContain("[hookweave]");
    }

    @Test
    void aspectjMayLoadInAHookedCallAndATracedCallIsPrinted() {
        Run run = JVM.agent("trace=execution(* " + EventLoop.class.getName() + "$Till.close(..))")
                .run(EventLoop.class, "before the hooks", "with plain pointcuts only");

        assertThat(run.facts()).containsEntry("fired", "{by a supertype=1000}");
        assertThat(run.facts().get("blocked")).contains("PrintedOutput").doesNotContain("pointcut.");
        assertThat(run.err()).contains("Till.close(***) (");
    }
}
