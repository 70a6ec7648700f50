package benchmarks.subject;

/** The trivial method. Not final, since the proxy libraries extend it. */
public class Adder {
    /** Outside the {@code Integer} cache, as is the sum, so that boxing shows as bytes. */
    public static final int LEFT = 1_000;

    public static final int RIGHT = 2_000;

    public int add(int left, int right) {
        return left + right;
    }

    /** An outer method for {@link #add} to run inside. */
    public int delegate(int left, int right) {
        return add(left, right);
    }
}
