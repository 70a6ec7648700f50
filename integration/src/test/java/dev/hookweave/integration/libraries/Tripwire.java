package dev.hookweave.integration.libraries;

/** Thrown from the first instruction of a library method, so that a call with made-up arguments does nothing. */
public final class Tripwire extends Error {
    static volatile Thread armedFor;

    private Tripwire(String method) {
        super(method, null, false, false);
    }

    public static void cross(String method) {
        if (armedFor == Thread.currentThread()) {
            throw new Tripwire(method);
        }
    }
}
