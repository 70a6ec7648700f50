package benchmarks.harness;

import java.nio.file.Path;
import java.util.List;

/** The agent that a measured JVM starts with, and the Hookweave jar that a JMH fork has on its class path. */
public record Agent(String name, List<String> flags, Path hookweaveJar) {
    public static final Agent NONE = of("no agent");
    public static final Agent EMPTY = of("an empty agent", "-javaagent:" + Jars.ownAgent("empty"));
    public static final Agent BARE = of("a bare agent", "-javaagent:" + Jars.ownAgent("bare"));
    public static final Agent HOOKWEAVE = of("Hookweave", "-javaagent:" + Jars.hookweave());
    public static final Agent BYTE_BUDDY = of("Byte Buddy", "-javaagent:" + Jars.library("byte-buddy-agent"));

    /** Byteman hands its transformer to the class named here, and so starts no listener. */
    public static final Agent BYTEMAN =
            of("Byteman", "-javaagent:" + Jars.library("byteman") + "=manager:benchmarks.byteman.Rules");

    private static final String SUBJECTS = "benchmarks.subject";

    /** The subjects come from a jar, so only this option makes them own code, whose objects hold their hooks. */
    public static final Agent SUBJECTS_AS_OWN_CODE = including(SUBJECTS);

    public static Agent including(String packageName) {
        return of("Hookweave including " + packageName, "-javaagent:" + Jars.hookweave() + "=include=" + packageName);
    }

    /** The options are those that the first release needs, and that every later one accepts. */
    public static Agent earlier(Path jar) {
        return new Agent("the earlier jar", List.of("-javaagent:" + jar + "=cache=off,include=" + SUBJECTS), jar);
    }

    /** The stock AspectJ agent, with one of the XML files beside the textbook aspects. */
    public static Agent stockAspectj(String configuration) {
        return of(
                "AspectJ with " + configuration + ".xml",
                "-javaagent:" + Jars.library("aspectjweaver"),
                "-Dorg.aspectj.weaver.loadtime.configuration=benchmarks/textbook/" + configuration + ".xml");
    }

    private static Agent of(String name, String... flags) {
        return new Agent(name, List.of(flags), Jars.hookweave());
    }

    @Override
    public String toString() {
        return name;
    }
}
