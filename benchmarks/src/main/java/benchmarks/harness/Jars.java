package benchmarks.harness;

import dev.hookweave.Hooks;
import java.net.URISyntaxException;
import java.nio.file.Path;

/** Where the build put the jars. */
public final class Jars {
    private Jars() {}

    /** A dependency, by its Maven artifact id. */
    public static Path library(String artifactId) {
        return benchmarks().resolveSibling("lib").resolve(artifactId + ".jar");
    }

    static Path benchmarks() {
        return holding(Jars.class);
    }

    static Path hookweave() {
        return holding(Hooks.class);
    }

    static Path emptyAgent() {
        return benchmarks().resolveSibling("benchmarks-empty-agent.jar");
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
