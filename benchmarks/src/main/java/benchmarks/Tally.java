package benchmarks;

/** The observable work of every hook and every peer: adding to this counter. It is never hooked. */
public final class Tally {
    private static long total;

    private Tally() {}

    public static void add(int amount) {
        total += amount;
    }

    public static long total() {
        return total;
    }

    /** Fails if an interceptor has lost or spoilt a result. */
    public static void expectResult(int expected, int result) {
        if (result != expected) {
            throw new IllegalStateException("The result is " + result + ", not " + expected);
        }
    }

    /** Fails unless the work adds exactly this much, so that a hook that does not fire cannot pass for a fast one. */
    public static void expect(long expected, Runnable work) {
        long before = total;
        work.run();
        if (total - before != expected) {
            throw new IllegalStateException("The counter grew by " + (total - before) + ", not by " + expected);
        }
    }
}
