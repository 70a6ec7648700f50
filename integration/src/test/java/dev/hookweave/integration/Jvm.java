package dev.hookweave.integration;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A command line for a forked JVM of the JDK that runs the tests. Each step returns a new one. */
public record Jvm(List<String> flags, List<Path> classPath) {
    /** The shipped jar. */
    public static final Path JAR =
            Path.of(System.getProperty("hookweave.jar")).toAbsolutePath().normalize();

    /** This module's compiled tests, which hold the programs that they fork. */
    public static final Path TEST_CLASSES = testClassPath()
            .filter(entry -> entry.endsWith("test-classes"))
            .findFirst()
            .orElseThrow();

    /** No agent and an empty class path. Unless the long tests run too, it keeps to the JIT's quick compiler. */
    public static Jvm bare() {
        List<String> quick = List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");
        return new Jvm(Boolean.getBoolean("hookweave.quickForks") ? quick : List.of(), List.of());
    }

    /** No agent; the compiled tests and the shipped jar are on the class path. */
    public static Jvm plain() {
        return bare().classPath(TEST_CLASSES, JAR);
    }

    /** The jar of one of this module's dependencies. */
    public static Path library(String artifactId) {
        return testClassPath()
                .filter(entry -> entry.getParent().getParent().endsWith(artifactId))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(artifactId + " is not a dependency of this module"));
    }

    /** Adds the agent with these options, which may be empty. */
    public Jvm agent(String options) {
        return flags("-javaagent:" + JAR + (options.isEmpty() ? "" : "=" + options));
    }

    /** For a test of what the optimising compiler does. */
    public Jvm optimising() {
        return flags("-XX:TieredStopAtLevel=4");
    }

    public Jvm flags(String... more) {
        return new Jvm(Stream.concat(flags.stream(), Stream.of(more)).toList(), classPath);
    }

    public Jvm classPath(Path... more) {
        return new Jvm(flags, Stream.concat(classPath.stream(), Stream.of(more)).toList());
    }

    public Jvm libraries(String... artifactIds) {
        return classPath(Stream.of(artifactIds).map(Jvm::library).toArray(Path[]::new));
    }

    public Run run(Class<?> main, String... args) {
        return run(Stream.concat(Stream.of(main.getName()), Stream.of(args)).toArray(String[]::new));
    }

    /** Runs with these words after the flags: a main class, {@code -jar} or {@code -m}, and its arguments. */
    public Run run(String... words) {
        return Run.of(process(words));
    }

    /** The process, not yet started. */
    public ProcessBuilder process(String... words) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(flags);
        if (!classPath.isEmpty()) {
            command.add("-cp");
            command.add(classPath.stream().map(Path::toString).collect(joining(File.pathSeparator)));
        }
        command.addAll(List.of(words));
        ProcessBuilder process = new ProcessBuilder(command);
        process.environment().remove("JAVA_TOOL_OPTIONS");
        return process;
    }

    private static Stream<Path> testClassPath() {
        return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(entry -> Path.of(entry).toAbsolutePath());
    }
}
