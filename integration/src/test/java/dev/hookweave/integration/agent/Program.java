package dev.hookweave.integration.agent;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Jvm;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;

/** Sources compiled for one test, so that the test chooses their packages and whether they come from a jar. */
public record Program(Path classes) {
    private static final Pattern NAME = Pattern.compile("\\b(?:class|interface) (\\w+)");

    /** Compiles into the directory, against the shipped jar and whatever the directory already holds. */
    public static Program compile(Path classes, String... sources) throws IOException {
        Files.createDirectories(classes);
        List<String> arguments = new ArrayList<>(List.of(
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-d",
                classes.toString(),
                "-cp",
                Jvm.JAR + File.pathSeparator + classes));
        for (String source : sources) {
            String name =
                    NAME.matcher(source).results().findFirst().orElseThrow().group(1);
            Path file = Files.createTempDirectory(classes.getParent(), "source").resolve(name + ".java");
            arguments.add(Files.writeString(file, source).toString());
        }
        tool("javac", arguments);
        return new Program(classes);
    }

    /** The classes in an executable jar. */
    Path jar(String mainClass) {
        Path jar = classes.resolveSibling(mainClass + ".jar");
        tool("jar", List.of("-c", "-f", jar.toString(), "-e", mainClass, "-C", classes.toString(), "."));
        return jar;
    }

    private static void tool(String name, List<String> arguments) {
        StringWriter output = new StringWriter();
        PrintWriter writer = new PrintWriter(output, true);
        int exitCode = ToolProvider.findFirst(name).orElseThrow().run(writer, writer, arguments.toArray(String[]::new));
        assertThat(exitCode).as("%s", output).isZero();
    }
}
