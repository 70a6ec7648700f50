package benchmarks.harness;

import java.util.List;

/** The flags that give a measured JVM its agent. */
public record Agent(List<String> flags) {
    public static final Agent NONE = of();
    public static final Agent EMPTY = of("-javaagent:" + Jars.emptyAgent());
    public static final Agent HOOKWEAVE = of("-javaagent:" + Jars.hookweave());
    public static final Agent BYTE_BUDDY = of("-javaagent:" + Jars.library("byte-buddy-agent"));

    /** Byteman hands its transformer to the class named here, and so starts no listener. */
    public static final Agent BYTEMAN =
            of("-javaagent:" + Jars.library("byteman") + "=manager:benchmarks.byteman.Rules");

    /** The subjects come from a jar, so only this option makes them own code, whose objects hold their hooks. */
    public static final Agent SUBJECTS_AS_OWN_CODE = including("benchmarks.subject");

    public static Agent including(String packageName) {
        return of("-javaagent:" + Jars.hookweave() + "=include=" + packageName);
    }

    /** AspectJ's agent, with one of the XML files beside the textbook aspects. */
    public static Agent aspectj(String configuration) {
        return of("-javaagent:" + Jars.library("aspectjweaver"), reading(configuration));
    }

    /** Hookweave in its place. */
    public static Agent aspects(String configuration) {
        return of("-javaagent:" + Jars.hookweave() + "=aspects", reading(configuration));
    }

    private static String reading(String configuration) {
        return "-Dorg.aspectj.weaver.loadtime.configuration=benchmarks/textbook/" + configuration + ".xml";
    }

    private static Agent of(String... flags) {
        return new Agent(List.of(flags));
    }
}
