package dev.hookweave.integration.kit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Jvm;
import dev.hookweave.integration.Run;
import java.io.PrintWriter;
import java.util.Arrays;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

/** Runs test classes in a forked JVM, as an IDE does, and prints the failures and the counts. */
public final class Ide {
    private Ide() {}

    static Run run(Jvm jvm, Class<?>... tests) {
        return jvm.libraries("junit-jupiter-api", "junit-jupiter-engine", "junit-platform-commons", "opentest4j")
                .libraries("junit-platform-engine", "junit-platform-launcher", "assertj-core")
                .run(Ide.class, Arrays.stream(tests).map(Class::getName).toArray(String[]::new))
                .succeeded();
    }

    static void assertPassed(Run run, int tests) {
        assertThat(run.out()).contains(tests + " passed, 0 failed");
        assertThat(run.err()).doesNotContain("[hookweave]");
    }

    public static void main(String[] classes) {
        SummaryGeneratingListener listener = new SummaryGeneratingListener();
        LauncherFactory.create()
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(Arrays.stream(classes)
                                        .map(DiscoverySelectors::selectClass)
                                        .toList())
                                .build(),
                        listener);
        listener.getSummary().printFailuresTo(new PrintWriter(System.out, true, UTF_8), 25);
        System.out.println(listener.getSummary().getTestsSucceededCount() + " passed, "
                + listener.getSummary().getTotalFailureCount() + " failed");
        System.exit(0);
    }
}
