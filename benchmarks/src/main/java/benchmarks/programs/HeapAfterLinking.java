package benchmarks.programs;

/** Runs {@link LinkAll}, then prints the live heap. */
public final class HeapAfterLinking {
    private HeapAfterLinking() {}

    public static void main(String[] args) throws Exception {
        LinkAll.main(args);
        System.out.println("heap=" + Heap.liveBytes());
    }
}
