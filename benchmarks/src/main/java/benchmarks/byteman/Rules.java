package benchmarks.byteman;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import java.util.Objects;
import org.jboss.byteman.agent.Retransformer;
import org.jspecify.annotations.Nullable;

/** Takes the place of Byteman's listener, and installs a rule by the same call without the socket. */
public final class Rules {
    /** {@code COMPILE} turns the rule into bytecode, which is Byteman's fastest form. */
    private static final String RULE = """
            RULE count %1$s
            CLASS %1$s
            METHOD %2$s
            COMPILE
            AT ENTRY
            IF true
            DO benchmarks.Tally.add(1)
            ENDRULE
            """;

    private static @Nullable Retransformer transformer;

    private Rules() {}

    /** Byteman's agent calls this on the class that its {@code manager} option names. */
    public static void initialize(Retransformer retransformer) {
        transformer = retransformer;
    }

    /** Adds one to the counter whenever the method is entered. */
    public static void count(Class<?> type, String method) throws Exception {
        Objects.requireNonNull(transformer, "Byteman's agent is not loaded")
                .installScript(
                        List.of(RULE.formatted(type.getName(), method)),
                        List.of(type.getName()),
                        new PrintWriter(Writer.nullWriter()));
    }
}
