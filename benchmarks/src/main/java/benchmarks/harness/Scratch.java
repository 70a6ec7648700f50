package benchmarks.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** One run's logs and generated files, in the build directory. */
public final class Scratch implements AutoCloseable {
    private final Path root;

    public Scratch() throws IOException {
        root = Files.createTempDirectory(Jars.benchmarks().getParent(), "run");
    }

    public Path resolve(String name) {
        return root.resolve(name);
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
