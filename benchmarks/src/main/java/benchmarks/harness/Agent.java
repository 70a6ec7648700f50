package benchmarks.harness;

import java.nio.file.Path;
import java.util.List;

/** The agent that a measured JVM starts with. An empty {@code include} gives Hookweave no such option. */
public record Agent(Kind kind, String scope) {
    public static final Agent NONE = new Agent(Kind.NONE, "");
    public static final Agent EMPTY = new Agent(Kind.EMPTY, "");
    public static final Agent BYTE_BUDDY = new Agent(Kind.BYTE_BUDDY, "");
    public static final Agent ON_SUBJECTS = hookweave("benchmarks.subject");

    enum Kind {
        NONE,
        EMPTY,
        BYTE_BUDDY,
        STOCK_ASPECTJ,
        HOOKWEAVE,
        COLD_HOOKWEAVE
    }

    /** Hookweave with the cache that the whole run shares. */
    public static Agent hookweave(String include) {
        return new Agent(Kind.HOOKWEAVE, include);
    }

    /** Hookweave with a new, empty cache for each process, which it has to fill. */
    public static Agent coldHookweave(String include) {
        return new Agent(Kind.COLD_HOOKWEAVE, include);
    }

    /** The stock AspectJ agent, with one of the XML files beside the textbook aspects. */
    public static Agent stockAspectj(String configuration) {
        return new Agent(Kind.STOCK_ASPECTJ, configuration);
    }

    List<String> flags(Scratch scratch) {
        return switch (kind) {
            case NONE -> List.of();
            case EMPTY -> List.of("-javaagent:" + Jars.emptyAgent());
            case BYTE_BUDDY -> List.of("-javaagent:" + Jars.library("byte-buddy-agent"));
            case STOCK_ASPECTJ ->
                List.of(
                        "-javaagent:" + Jars.library("aspectjweaver"),
                        "-Dorg.aspectj.weaver.loadtime.configuration=benchmarks/textbook/" + scope + ".xml");
            case HOOKWEAVE -> hookweaveFlags(scratch.resolve("cache"));
            case COLD_HOOKWEAVE -> hookweaveFlags(scratch.emptyDirectory());
        };
    }

    /** The main class's package is woven by default, and here that would be the instrument. */
    private List<String> hookweaveFlags(Path cache) {
        return List.of("-javaagent:" + Jars.hookweave() + "=cache=" + cache
                + ",exclude=org.openjdk.jmh:benchmarks.programs" + (scope.isEmpty() ? "" : ",include=" + scope));
    }

    @Override
    public String toString() {
        return (kind + " " + scope).strip();
    }
}
