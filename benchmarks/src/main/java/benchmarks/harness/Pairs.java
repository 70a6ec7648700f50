package benchmarks.harness;

/** The median costs of two trials that took turns, and the median ratio of their neighbouring iterations. */
public record Pairs(Cost cost, Cost peer, Figure ratio) {}
