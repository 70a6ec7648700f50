package dev.hookweave.internal.weave;

/** Tells whether the JVM was started for a debugger. */
final class Debugger {
    private Debugger() {}

    /**
     * The debugging agent cannot be loaded later. It keeps a thread of its own that waits for events, which is quicker
     * to look for than the command line, as reading that starts the management beans.
     */
    static boolean isAttached() {
        ThreadGroup root = Thread.currentThread().getThreadGroup();
        while (root.getParent() != null) {
            root = root.getParent();
        }
        Thread[] threads = new Thread[root.activeCount() + 8];
        for (int i = root.enumerate(threads) - 1; i >= 0; i--) {
            if (threads[i].getName().startsWith("JDWP ")) {
                return true;
            }
        }
        return false;
    }
}
