package dev.hookweave.integration.agent;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Jvm;
import dev.hookweave.integration.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A run of a small hooked program with a weave cache, and whether it had to load the weaver. */
record CachedRun(Run run, boolean loadedWeaver) {
    static final String ITEM =
            "package app; public class Item { int uses; public String name() { uses++; return \"%s\"; } }";

    private static final String MAIN = """
            package app;

            public class Main {
                public static void main(String[] args) {
                    Item item = new Item();
                    dev.hookweave.Hooks.on(item).method("name").around(call -> call.proceed() + "!");
                    System.out.println(item.name());
                }
            }
            """;

    /** Compiles the program, which prints {@code tea!}. */
    static Path compile(Path directory) throws IOException {
        return Program.compile(directory.resolve("classes"), MAIN, ITEM.formatted("tea"))
                .classes();
    }

    static CachedRun of(Path classes, String options) {
        return of(Jvm.bare().agent(options).classPath(classes), process -> {});
    }

    static CachedRun of(Jvm jvm, Consumer<ProcessBuilder> change) {
        ProcessBuilder process = jvm.flags("-Xlog:class+load").process("app.Main");
        change.accept(process);
        Run run = Run.of(process);
        String own = run.out().lines().filter(line -> !line.startsWith("[")).collect(Collectors.joining("\n"));
        return new CachedRun(new Run(run.exitCode(), own, run.err()), run.out().contains(" org.aspectj."));
    }

    void assertHit(String... output) {
        assertThat(run.quietLines()).containsExactly(output);
        assertThat(loadedWeaver).as("loaded the weaver").isFalse();
    }

    void assertMiss(String... output) {
        assertThat(run.quietLines()).containsExactly(output);
        assertThat(loadedWeaver).as("loaded the weaver").isTrue();
    }

    static List<Path> entries(Path cache) throws IOException {
        try (Stream<Path> files = Files.list(cache)) {
            return files.sorted().toList();
        }
    }
}
