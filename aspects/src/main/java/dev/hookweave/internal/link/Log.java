package dev.hookweave.internal.link;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The agent's own lines. They go to standard error, as a logging framework must not be started while a class loads. */
public final class Log {
    private static final Set<String> WARNED = ConcurrentHashMap.newKeySet();

    private Log() {}

    /** Throws nothing, whatever stream the program has installed. */
    public static void line(String text) {
        try {
            System.err.println("[hookweave] " + text);
        } catch (Throwable nowhereLeftToReportIt) {
            // The work that had something to say goes on.
        }
    }

    public static void once(String text) {
        if (WARNED.add(text)) {
            line(text);
        }
    }

    /** Says, once for each pair of types, that a hook on {@code hookedType} misses calls on {@code implementation}. */
    public static void missedImplementation(
            String hookedType, String origin, String implementation, String method, String why) {
        if (WARNED.add(hookedType + " " + implementation)) {
            line("warning: the hook on " + hookedType + " registered at " + origin + " will not fire for "
                    + implementation + "." + method + ": " + why);
        }
    }

    /** Describes what user code has thrown, even if describing it throws too. */
    public static String describe(Throwable failure) {
        try {
            return failure.toString();
        } catch (Throwable another) {
            return failure.getClass().getName();
        }
    }
}
