package demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A main class, the agent options that it needs, its arguments, and whether AspectJ's agent runs it instead. */
record Program(String mainClass, String options, List<String> args, boolean stockWeaver, List<String> flags) {
    Program(String mainClass, String options, String... args) {
        this(mainClass, options, List.of(args), false, List.of());
    }

    static Program underAspectj(String mainClass) {
        return new Program(mainClass, "", List.of(), true, List.of());
    }

    /** With this resource in place of {@code META-INF/aop.xml}, which serves another program. */
    Program reading(String aopXml) {
        return new Program(
                mainClass,
                options,
                args,
                stockWeaver,
                List.of("-Dorg.aspectj.weaver.loadtime.configuration=" + aopXml));
    }

    String name() {
        return mainClass.substring(mainClass.lastIndexOf('.') + 1);
    }

    /** Runs in a new JVM with one of the two agents, and returns all that it printed on either stream. */
    String run() throws IOException, InterruptedException {
        Path jar = Path.of(System.getProperty("hookweave.jar")).normalize();
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.add("-javaagent:" + (stockWeaver ? aspectjWeaver() : jar) + (options.isEmpty() ? "" : "=" + options));
        command.addAll(flags);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), mainClass));
        command.addAll(args);

        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        // The JVM announces these on standard error.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        Process process = builder.start();
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        int exitCode = process.waitFor();
        if (exitCode != 0) throw new IOException(name() + " ended with exit code " + exitCode + ":\n" + output);
        return output;
    }

    private static Path aspectjWeaver() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(Path::of)
                .filter(entry -> String.valueOf(entry.getFileName()).startsWith("aspectjweaver"))
                .findFirst()
                .orElseThrow();
    }

    /** What the program should print, in the form that {@link #comparable} gives. */
    List<String> expected() {
        try (InputStream file = Program.class.getResourceAsStream("/expected/" + name() + ".txt")) {
            if (file == null) throw new IllegalStateException("expected/" + name() + ".txt is missing");
            return comparable(new String(file.readAllBytes(), UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The lines of some output without durations and identity hashes, which differ from run to run. */
    static List<String> comparable(String output) {
        return output.replaceAll("[0-9.]+ ms\\)", "_ ms)")
                .replaceAll("@[0-9a-f]+\\b", "@_")
                .lines()
                .map(String::stripTrailing)
                .toList();
    }
}
