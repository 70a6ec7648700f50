package benchmarks.harness;

import java.util.HashMap;
import java.util.Map;

/** One JMH benchmark method, with its parameters, under one agent. */
public record Trial(Class<?> benchmark, String method, Map<String, String> parameters, Agent agent, Callers callers) {
    /** The threads that make the calls. */
    public enum Callers {
        POOL_THREADS_IN_TURN,
        TWO_POOL_THREADS_AT_ONCE,
        VIRTUAL_THREADS
    }

    public static Trial of(Class<?> benchmark, Enum<?> variant, Agent agent) {
        return new Trial(benchmark, "call", Map.of("variant", variant.name()), agent, Callers.POOL_THREADS_IN_TURN);
    }

    public Trial with(String parameter, Object value) {
        Map<String, String> more = new HashMap<>(parameters);
        more.put(parameter, value.toString());
        return new Trial(benchmark, method, Map.copyOf(more), agent, callers);
    }

    public Trial calling(String method) {
        return new Trial(benchmark, method, parameters, agent, callers);
    }

    public Trial on(Callers callers) {
        return new Trial(benchmark, method, parameters, agent, callers);
    }
}
