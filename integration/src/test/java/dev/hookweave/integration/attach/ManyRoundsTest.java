package dev.hookweave.integration.attach;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Attaching and detaching leaves nothing behind. Open files are counted through /proc. */
@EnabledOnOs(OS.LINUX)
class ManyRoundsTest {
    @TempDir
    private Path directory;

    @Test
    void aFewRoundsLeakNoClassLoaderThreadOrFile() throws IOException {
        assertNothingLeaks(5);
    }

    @Test
    @Tag("long")
    void aHundredRoundsLeakNoClassLoaderThreadOrFile() throws IOException {
        assertNothingLeaks(100);
    }

    private void assertNothingLeaks(int rounds) throws IOException {
        String file = RunTest.script(
                directory,
                "Shop.LOADERS.add(new java.lang.ref.WeakReference<>(Fix.class.getClassLoader()));"
                        + "Hooks.onAll(Till.class).method(\"price\").once().replace(call -> 0);");
        try (Spawned shop = Shop.open()) {
            round(shop, file);
            Spawned.await(() -> isIdle(shop), () -> "an idle agent: " + shop.ask("threads"));
            String threads = shop.ask("threads");
            String files = shop.ask("files");

            for (int count = 0; count < rounds; count++) {
                round(shop, file);
            }

            assertThat(shop.ask("hooks")).isEqualTo("[]");
            shop.awaitAnswer("threads", threads);
            shop.awaitAnswer("loaders", "0 of " + (rounds + 1));
            shop.awaitAnswer("files", files);
        }
    }

    private static boolean isIdle(Spawned shop) {
        return !shop.ask("threads").contains("hookweave");
    }

    /** Attaches twice: to trace a call, and to patch one. */
    private static void round(Spawned shop, String file) {
        Terminal trace = Terminal.type("trace", shop.pid(), TraceTest.TILL, "--limit", "2")
                .ready();
        assertThat(shop.ask("total tea")).isEqualTo("3");
        assertThat(trace.finish().succeeded().out()).contains("Till.total([tea]) -> 3");

        Terminal run = Terminal.type("run", shop.pid(), file).ready();
        assertThat(shop.ask("total tea")).isEqualTo("0");
        run.finish().succeeded();
    }
}
