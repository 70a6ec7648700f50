package benchmarks.harness;

/** One JMH benchmark method, in one variant, under one agent. */
public record Trial(Class<?> benchmark, String method, Enum<?> variant, Agent agent, int threads) {
    public static Trial of(Class<?> benchmark, Enum<?> variant, Agent agent) {
        return new Trial(benchmark, "call", variant, agent, 1);
    }

    public Trial calling(String method) {
        return new Trial(benchmark, method, variant, agent, threads);
    }

    public Trial onThreads(int threads) {
        return new Trial(benchmark, method, variant, agent, threads);
    }

    public Trial under(Agent agent) {
        return new Trial(benchmark, method, variant, agent, threads);
    }

    @Override
    public String toString() {
        return benchmark.getSimpleName() + " " + variant + " under " + agent
                + (threads > 1 ? " on " + threads + " threads" : "");
    }
}
