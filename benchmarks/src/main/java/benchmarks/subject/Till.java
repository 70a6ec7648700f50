package benchmarks.subject;

/** Takes the caller's own counter as an argument, so that a callback on two threads writes nothing shared. */
public final class Till {
    /** One thread's counter. */
    public static class Drawer {
        public long total;
    }

    public int ring(Drawer drawer, int amount) {
        return amount + 1;
    }
}
