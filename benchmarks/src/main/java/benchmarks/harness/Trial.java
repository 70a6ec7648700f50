package benchmarks.harness;

/** One JMH benchmark method, in one variant, under one agent. The warm-up is that of the full form. */
public record Trial(Class<?> benchmark, String method, Enum<?> variant, Agent agent, int threads, int warmUpSeconds) {
    public static Trial of(Class<?> benchmark, Enum<?> variant, Agent agent) {
        return new Trial(benchmark, "call", variant, agent, 1, 2);
    }

    public Trial calling(String method) {
        return new Trial(benchmark, method, variant, agent, threads, warmUpSeconds);
    }

    public Trial onThreads(int threads) {
        return new Trial(benchmark, method, variant, agent, threads, warmUpSeconds);
    }

    public Trial warmedFor(int seconds) {
        return new Trial(benchmark, method, variant, agent, threads, seconds);
    }

    /** Code that is slow to warm up also runs less evenly, and so is measured for longer. */
    long measuredMillis() {
        return Math.max(3_000, warmUpSeconds * 400L);
    }

    @Override
    public String toString() {
        return benchmark.getSimpleName() + " " + variant + (threads > 1 ? " on " + threads + " threads" : "");
    }
}
