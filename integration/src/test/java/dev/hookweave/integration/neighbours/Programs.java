package dev.hookweave.integration.neighbours;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Jvm;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Lays out the programs of these tests as their own builds would. */
public final class Programs {
    private Programs() {}

    /** A file or directory among this package's resources. */
    static Path source(String name) {
        return directoryOf(Programs.class).resolve(name);
    }

    /** Copies the compiled package of {@code member}, alone, to the class path root {@code root}. */
    static Path copyPackage(Class<?> member, Path root) throws IOException {
        Path from = directoryOf(member);
        Path to = Files.createDirectories(root.resolve(Jvm.TEST_CLASSES.relativize(from)));
        try (Stream<Path> files = Files.list(from)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Files.copy(file, to.resolve(file.getFileName()));
            }
        }
        return root;
    }

    /** Packs the compiled package of {@code member}, and {@link Trace}, as a jar in the directory. */
    public static Path jarOfPackage(Class<?> member, Path directory) throws IOException {
        Path classes = copyPackage(member, directory.resolve("classes"));
        Path trace = source("Trace.class");
        Path copy = classes.resolve(Jvm.TEST_CLASSES.relativize(trace));
        Files.createDirectories(copy.getParent());
        Files.copy(trace, copy);
        Path jar = directory.resolve("program.jar");
        java.util.spi.ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(System.out, System.err, "cf", jar.toString(), "-C", classes.toString(), ".");
        return jar;
    }

    static void javac(Object... arguments) {
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        String[] words = Stream.of(arguments).map(Object::toString).toArray(String[]::new);
        int status = ToolProvider.getSystemJavaCompiler().run(null, messages, messages, words);
        assertThat(status).as("javac said %s", messages).isZero();
    }

    private static Path directoryOf(Class<?> member) {
        return Jvm.TEST_CLASSES.resolve(member.getPackageName().replace('.', '/'));
    }
}
