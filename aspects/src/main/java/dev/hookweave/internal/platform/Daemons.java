package dev.hookweave.internal.platform;

import java.security.PrivilegedAction;

/** Hookweave's own threads, which inherit nothing from the one that happens to start them. */
public final class Daemons implements PrivilegedAction<Thread> {
    private final String name;
    private final Runnable work;

    private Daemons(String name, Runnable work) {
        this.name = name;
        this.work = work;
    }

    @SuppressWarnings("removal")
    public static Thread create(String name, Runnable work) {
        // Up to JDK 23 a new thread would otherwise keep the class loader of every caller on this stack.
        return java.security.AccessController.doPrivileged(new Daemons(name, work));
    }

    /** Waits for a thread to end, without limit if the time is zero. An interrupt is kept for the caller's own code. */
    public static void await(Thread thread, long millis) {
        boolean interrupted = Thread.interrupted();
        do {
            try {
                thread.join(millis);
            } catch (InterruptedException e) {
                interrupted = true;
            }
        } while (millis == 0 && thread.isAlive());
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public Thread run() {
        ThreadGroup root = Thread.currentThread().getThreadGroup();
        while (root.getParent() != null) {
            root = root.getParent();
        }
        Thread thread = new Thread(root, work, name, 0, false);
        thread.setContextClassLoader(null);
        thread.setDaemon(true);
        return thread;
    }
}
