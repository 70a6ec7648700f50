package benchmarks.agent;

/** Does nothing, and so shows what the JVM charges for any {@code -javaagent}. */
public final class EmptyAgent {
    private EmptyAgent() {}

    public static void premain(String options) {}
}
