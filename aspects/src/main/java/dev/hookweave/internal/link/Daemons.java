package dev.hookweave.internal.link;

import java.security.PrivilegedAction;

/** Makes threads that inherit nothing from the one that happens to start them. */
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
