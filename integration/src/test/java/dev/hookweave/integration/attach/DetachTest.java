package dev.hookweave.integration.attach;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Run;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands {@code run --detach}, {@code hooks} and {@code remove}. */
class DetachTest {
    private static final String FREE = "Hooks.onAll(Till.class).method(\"price\").replace(call -> 0);";

    private static Spawned shop;

    @TempDir
    private Path directory;

    @BeforeAll
    static void openTheShop() throws IOException {
        shop = Shop.open();
    }

    @AfterAll
    static void closeTheShop() throws IOException {
        shop.close();
    }

    @AfterEach
    void nothingIsLeft() {
        Spawned.await(
                () -> type("hooks").err().contains("No hook stands"),
                () -> type("hooks").out());
        assertThat(shop.ask("total tea")).isEqualTo("3");
    }

    @Test
    void aRemovedPatchLeavesNoHookThreadOrClassLoader() throws IOException {
        Run run = detach("fix", FREE + """
                Shop.LOADERS.add(new java.lang.ref.WeakReference<>(Fix.class.getClassLoader()));
                java.util.concurrent.ThreadFactory mine = task -> new Thread(task, "mine");
                java.util.concurrent.Executors.newFixedThreadPool(1, mine).execute(() -> {});
                new java.util.concurrent.ScheduledThreadPoolExecutor(1, mine)
                        .scheduleAtFixedRate(() -> {}, 0, 1, java.util.concurrent.TimeUnit.SECONDS);
                new java.util.concurrent.ScheduledThreadPoolExecutor(1, mine) {}.execute(() -> {});
                new java.util.Timer("mine") {}.schedule(new java.util.TimerTask() { public void run() {} }, 0, 1000);
                new java.util.Timer("mine").schedule(new java.util.TimerTask() { public void run() {} }, 0, 1000);
                mine.newThread(() -> { try { Thread.sleep(600_000); } catch (InterruptedException e) {} }).start();
                Hooks.onAll(Till.class).method("pause").before(call -> { System.out.println("pausing"); throw new IllegalStateException("oops"); });
                """);
        assertThat(run.succeeded().err()).contains("stands as fix, with 2 hooks", "remove " + shop.pid() + " fix");
        assertThat(shop.ask("total tea")).isEqualTo("0");
        assertThat(shop.ask("threads")).contains("mine, mine, mine, mine, mine, mine");
        assertThat(shop.ask("pause 0")).contains("oops");
        assertThat(shop.out()).contains("pausing");
        assertThat(shop.err()).contains("A callback of Fix.java failed: java.lang.IllegalStateException: oops");
        assertThat(type("hooks").out())
                .contains("Fix.java has failed once, with java.lang.IllegalStateException: oops");

        assertThat(type("remove", "fix").succeeded().err()).contains("Removed fix, with 2 hooks", "oops");

        assertThat(shop.ask("hooks")).isEqualTo("[]");
        Spawned.await(() -> !shop.ask("threads").matches(".*(mine|hookweave).*"), () -> shop.ask("threads"));
        shop.awaitAnswer("loaders", "0 of 1");
    }

    @Test
    void hooksShowUnderTheirOwnersAndANameStandsForOneRun() throws IOException {
        detach("first", FREE).succeeded();
        Run again = detach("first", "System.out.println(\"ran\");");
        assertThat(again.exitCode()).isEqualTo(1);
        assertThat(again.out()).isEmpty();
        assertThat(again.err()).contains("A run named first stands already");
        Terminal run = Terminal.type(
                        "run",
                        shop.pid(),
                        RunTest.script(
                                directory, "Hooks.onAll(Till.class).method(\"total\").once().before(call -> {});"))
                .ready();
        Terminal trace = Terminal.type("trace", shop.pid(), TraceTest.TILL, "--limit", "1")
                .ready();

        List<String> lines = type("hooks").quietLines();
        assertThat(lines).hasSize(6);
        assertThat(lines.get(0)).matches("first, a detached run of Fix.java since \\S+: 1 hook");
        assertThat(lines.get(1)).startsWith("  replace [Till.price(String)]").endsWith("Fix.main(Fix.java:4)");
        assertThat(lines.get(2)).startsWith("a terminal's run of Fix.java");
        assertThat(lines.get(3)).contains("Till.total");
        assertThat(lines.get(4)).isEqualTo("traces: 1 hook");

        Run unknown = type("remove", "second");
        assertThat(unknown.exitCode()).isEqualTo(1);
        assertThat(unknown.err()).contains("No detached run is named second. The names are first.");
        assertThat(shop.ask("total tea")).isEqualTo("0");
        run.finish().succeeded();
        trace.finish().succeeded();
        type("remove", "first").succeeded();
    }

    @Test
    void aFileThatFailsDoesNotDetach() throws IOException {
        Run run = detach("broken", FREE + "throw new Error(\"oops\");");

        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.err()).contains("java.lang.Error: oops", "has not detached");
        assertThat(shop.ask("hooks")).isEqualTo("[]");
    }

    @Test
    void aDetachedRunEndsWhenItsSecondsAreOver() throws IOException {
        Run run = type("run", RunTest.script(directory, FREE), "--detach", "brief", "--seconds", "1.5");

        assertThat(run.err()).containsAnyOf("stands as brief", "has not detached");
        shop.awaitAnswer("hooks", "[]");
    }

    private Run detach(String name, String body) throws IOException {
        return type("run", RunTest.script(directory, body), "--detach", name);
    }

    private static Run type(String command, String... words) {
        return Terminal.type(Stream.concat(Stream.of(command, shop.pid()), Stream.of(words))
                        .toArray(String[]::new))
                .finish();
    }
}
