package dev.hookweave.integration.agent;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Jvm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A program of many classes, for the promises that two classes cannot strain. */
class CacheUnderLoadTest {
    private static final int CLASSES = 100;
    private static final String FIRED = "fired " + CLASSES;
    private static final String MAIN = """
            package app;

            public class Main {
                public static void main(String[] args) throws Exception {
                    int[] fired = {0};
                    for (int i = 0; i < %d; i++) {
                        Runnable part = (Runnable) Class.forName("app.Part" + i).getConstructor().newInstance();
                        dev.hookweave.Hooks.on(part).method("run").before(call -> fired[0]++);
                        part.run();
                    }
                    System.out.println("fired " + fired[0]);
                }
            }
            """.formatted(CLASSES);

    private static Path classes;

    @TempDir
    Path cache;

    @BeforeAll
    static void compile(@TempDir Path directory) throws IOException {
        Stream<String> parts = IntStream.range(0, CLASSES)
                .mapToObj("package app; public class Part%d implements Runnable { public void run() {} }"::formatted);
        classes = Program.compile(
                        directory.resolve("classes"),
                        Stream.concat(Stream.of(MAIN), parts).toArray(String[]::new))
                .classes();
    }

    @Test
    void racingJvmsAllRunAndLeaveOneWholeEntryAClass() throws IOException {
        Path shared = cache.resolve("created in the race");
        List<CompletableFuture<CachedRun>> racers = Stream.generate(() -> CompletableFuture.supplyAsync(
                        () -> CachedRun.of(classes, "cache=" + shared), task -> new Thread(task).start()))
                .limit(4)
                .toList();

        assertThat(racers)
                .allSatisfy(racer -> assertThat(racer.join().run().quietLines()).containsExactly(FIRED));
        assertThat(CachedRun.entries(shared)).hasSize(CLASSES + 1);
        CachedRun.of(classes, "cache=" + shared).assertHit(FIRED);
    }

    @Test
    void theCacheStaysWithinItsBoundAndDeletesOnlyItsOwnFiles() throws IOException {
        int bound = 40_000;
        Path foreign = Files.createFile(cache.resolve("notes.txt"));
        Files.setLastModifiedTime(foreign, FileTime.fromMillis(0));
        Jvm jvm = Jvm.bare()
                .agent("cache=" + cache)
                .flags("-Dhookweave.internal.cacheBytes=" + bound)
                .classPath(classes);

        CachedRun.of(jvm, process -> {}).assertMiss(FIRED);

        List<Path> entries = CachedRun.entries(cache);
        assertThat(entries).contains(foreign).hasSizeBetween(2, CLASSES);
        assertThat(entries.stream().mapToLong(entry -> entry.toFile().length()).sum())
                .isLessThanOrEqualTo(bound);
    }
}
