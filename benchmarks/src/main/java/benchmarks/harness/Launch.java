package benchmarks.harness;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** One way to start a JVM. The benchmarks' own jar is on its class path besides those named. */
public record Launch(Agent agent, List<String> flags, List<Path> classPath, Class<?> main, List<String> args) {
    public static Launch of(Agent agent, Class<?> main, Object... args) {
        return new Launch(
                agent,
                List.of(),
                List.of(),
                main,
                Stream.of(args).map(String::valueOf).toList());
    }

    public Launch withFlags(String... flags) {
        return new Launch(agent, List.of(flags), classPath, main, args);
    }

    public Launch withClassPath(List<Path> classPath) {
        return new Launch(agent, flags, classPath, main, args);
    }

    public Launch withLibraries(String... artifactIds) {
        return withClassPath(Stream.of(artifactIds).map(Jars::library).toList());
    }

    public Launch under(Agent agent) {
        return new Launch(agent, flags, classPath, main, args);
    }

    @Override
    public String toString() {
        return main.getSimpleName() + " " + args + " under " + agent;
    }
}
