package benchmarks.harness;

import java.util.List;
import java.util.stream.Stream;

/**
 * One program in a JVM of its own.
 *
 * @param libraries the artifact ids of the jars on its class path, besides that of the benchmarks
 * @param expected what it must print, to show that it did its work
 */
public record Launch(
        Agent agent, List<String> flags, List<String> libraries, Class<?> main, List<String> args, String expected) {
    public static Launch of(Agent agent, Class<?> main, Object... args) {
        List<String> texts = Stream.of(args).map(String::valueOf).toList();
        return new Launch(agent, List.of(), List.of(), main, texts, "");
    }

    public Launch withFlags(String... flags) {
        return new Launch(agent, List.of(flags), libraries, main, args, expected);
    }

    public Launch withLibraries(String... more) {
        List<String> all = Stream.concat(libraries.stream(), Stream.of(more)).toList();
        return new Launch(agent, flags, all, main, args, expected);
    }

    public Launch withGuice() {
        return withLibraries("guice", "guava", "failureaccess", "aopalliance", "jakarta.inject-api");
    }

    public Launch printing(String expected) {
        return new Launch(agent, flags, libraries, main, args, expected);
    }

    public Launch under(Agent agent) {
        return new Launch(agent, flags, libraries, main, args, expected);
    }
}
