package dev.hookweave.integration.leaks;

import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;

/** Asks the collector what is still reachable. */
final class Garbage {
    private Garbage() {}

    /** Allows for timers, such as the one that disarms a method, and gives up only after many collections. */
    static boolean isCollected(Reference<?> reference) throws InterruptedException {
        for (int attempt = 0; attempt < 100; attempt++) {
            System.gc();
            if (reference.refersTo(null)) {
                return true;
            }
            Thread.sleep(50);
        }
        return false;
    }

    static long liveHeap() {
        System.gc();
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    static long metaspace() {
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getName().equals("Metaspace"))
                .mapToLong(pool -> pool.getUsage().getUsed())
                .sum();
    }
}
