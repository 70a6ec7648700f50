package benchmarks.subject;

/** A recursive method that notes how deep it got. Not final, since Guice extends it. */
public class Diver {
    public int depth;

    public int dive(int levels) {
        depth++;
        return levels == 1 ? 1 : 1 + dive(levels - 1);
    }
}
