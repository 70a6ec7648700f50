package dev.hookweave.integration.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Jvm;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class StackTracesTest {
    private static final String LIBRARIES = "include=com.google.gson:org.h2.jdbc:org.h2.command.Parser";

    private static List<String> plain;

    @BeforeAll
    static void runWithoutTheAgent() {
        plain = traces(Jvm.plain());
        assertThat(String.join("\n", plain))
                .contains(
                        "Walker.recurse(StackTraces.java:",
                        "Gson.fromJson(Gson.java:",
                        "JdbcConnection.prepareStatement(",
                        "<clinit>",
                        "\"first\" is null");
    }

    @Test
    void anIdleStackTraceHasTheSameFramesLineNumbersAndMessage() {
        assertThat(traces(Jvm.plain().agent(LIBRARIES))).containsExactlyElementsOf(plain);
    }

    @Test
    void soHasOneInCodeWhoseFieldWritesAreWoven() {
        assertThat(traces(Jvm.plain().agent("fields=com.google.gson:" + StackTraces.class.getPackageName())))
                .containsExactlyElementsOf(plain);
    }

    @Test
    void soHasOneAfterTheLastHookIsClosed() {
        assertThat(traces(Jvm.plain().agent(LIBRARIES), "hook")).containsExactlyElementsOf(plain);
    }

    private static List<String> traces(Jvm jvm, String... args) {
        return jvm.libraries("gson", "h2").run(StackTraces.class, args).quietLines();
    }
}
