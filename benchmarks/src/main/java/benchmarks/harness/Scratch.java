package benchmarks.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** One run's caches, logs and generated jars. It lies in the build directory, so no run touches the user's cache. */
public final class Scratch implements AutoCloseable {
    private final Path root;

    public Scratch() throws IOException {
        root = Files.createTempDirectory(Jars.benchmarks().getParent(), "run");
    }

    public Path resolve(String name) {
        return root.resolve(name);
    }

    Path emptyDirectory() {
        try {
            return Files.createTempDirectory(root, "cache");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
