package benchmarks.subject;

/** Two methods with one body: one to hook, and one to compare it with. */
public final class Twins {
    public int hooked(int value) {
        return value + 1;
    }

    public int control(int value) {
        return value + 1;
    }
}
