package contract;

import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;

/** Asks the garbage collector what is still alive. */
final class Heap {
    private Heap() {}

    static boolean isCollected(Reference<?> reference) throws InterruptedException {
        for (int attempt = 0; attempt < 40 && !reference.refersTo(null); attempt++) {
            System.gc();
            Thread.sleep(attempt * 5L);
        }
        return reference.refersTo(null);
    }

    static long liveBytes() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
