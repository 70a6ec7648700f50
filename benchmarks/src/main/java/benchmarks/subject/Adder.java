package benchmarks.subject;

/** The trivial method. Not final, since the proxy libraries extend it. */
public class Adder {
    /** Inside the {@code Integer} cache, as is the sum, since the peers that box are fastest so. */
    public static final int LEFT = 10;

    public static final int RIGHT = 20;

    public int add(int left, int right) {
        return left + right;
    }

    /** An outer method for {@link #add} to run inside. */
    public int delegate(int left, int right) {
        return add(left, right);
    }
}
