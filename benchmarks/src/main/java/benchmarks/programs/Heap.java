package benchmarks.programs;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;

/** The size of the live objects. */
final class Heap {
    private Heap() {}

    /** Collects a few times, with pauses in which cleaners can let go of what they held. */
    static long liveBytes() throws InterruptedException {
        MemoryMXBean memory = ManagementFactory.getMemoryMXBean();
        long least = Long.MAX_VALUE;
        for (int i = 0; i < 2; i++) {
            Thread.sleep(50);
            memory.gc();
            least = Math.min(least, memory.getHeapMemoryUsage().getUsed());
        }
        return least;
    }
}
