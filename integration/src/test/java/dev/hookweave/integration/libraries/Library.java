package dev.hookweave.integration.libraries;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Jvm;
import dev.hookweave.integration.Run;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A published library: its packages, its jars, and the jars that it cannot run without. */
enum Library {
    GUAVA("com.google.common:com.google.thirdparty", List.of("guava"), "failureaccess"),
    GSON("com.google.gson", List.of("gson")),
    JACKSON("com.fasterxml.jackson", List.of("jackson-databind", "jackson-core", "jackson-annotations")),
    H2("org.h2", List.of("h2")),
    COMMONS_LANG("org.apache.commons.lang3", List.of("commons-lang3")),
    COMMONS_COLLECTIONS("org.apache.commons.collections4", List.of("commons-collections4")),
    HIKARI("com.zaxxer.hikari", List.of("HikariCP"), "slf4j-api"),
    KOTLIN("kotlin", List.of("kotlin-stdlib"));

    final String packages;
    private final List<String> artifacts;
    private final String[] dependencies;

    Library(String packages, List<String> artifacts, String... dependencies) {
        this.packages = packages;
        this.artifacts = artifacts;
        this.dependencies = dependencies;
    }

    List<Path> jars() {
        return artifacts.stream().map(Jvm::library).toList();
    }

    /** Runs a program that takes these jars of the library as its arguments, and returns what it printed. */
    List<String> run(Jvm jvm, Class<?> program, List<Path> jars, String... firstArguments) {
        return run(jvm, program, jars, List.of(), firstArguments);
    }

    /** The same for a program that may also get warnings which hold one of these texts. */
    List<String> run(Jvm jvm, Class<?> program, List<Path> jars, List<String> warnings, String... firstArguments) {
        String[] arguments = Stream.concat(
                        Stream.of(firstArguments), jars.stream().map(Path::toString))
                .toArray(String[]::new);
        // From JDK 24 on, Guava's own use of Unsafe prints a warning.
        Jvm quiet = Runtime.version().feature() < 24 ? jvm : jvm.flags("--sun-misc-unsafe-memory-access=allow");
        Run run = quiet.classPath(jars.toArray(Path[]::new))
                .libraries(dependencies)
                .libraries("asm", "asm-tree")
                .flags("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Dslf4j.internal.verbosity=ERROR")
                .run(program, arguments)
                .succeeded();
        assertThat(run.err().lines().filter(line -> warnings.stream().noneMatch(line::contains)))
                .as("warnings, other than of optional dependencies and of Kotlin's companions")
                .allMatch(line -> line.contains("names a class that is absent") || line.contains("@JvmStatic"));
        return run.out().lines().toList();
    }
}
