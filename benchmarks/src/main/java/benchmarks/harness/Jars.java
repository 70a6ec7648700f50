package benchmarks.harness;

import static java.util.stream.Collectors.joining;

import dev.hookweave.Hooks;
import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Where the build put the jars. */
public final class Jars {
    private Jars() {}

    /** A dependency, by its Maven artifact id. */
    public static Path library(String artifactId) {
        return libraries().resolve(artifactId + ".jar");
    }

    static Path benchmarks() {
        return holding(Jars.class);
    }

    static Path hookweave() {
        return holding(Hooks.class);
    }

    static Path ownAgent(String kind) {
        return benchmarks().resolveSibling("benchmarks-" + kind + "-agent.jar");
    }

    /** The class path of the benchmarks, this Hookweave jar and every dependency. */
    static String everythingWith(Path hookweaveJar) {
        return classPath(Stream.of(benchmarks(), hookweaveJar, libraries())) + File.separator + "*";
    }

    static String classPath(Stream<Path> jars) {
        return jars.map(Path::toString).collect(joining(File.pathSeparator));
    }

    private static Path libraries() {
        return benchmarks().resolveSibling("lib");
    }

    private static Path holding(Class<?> type) {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
