package dev.hookweave.internal.platform;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The agent's own lines. They go to standard error, as a logging framework must not be started while a class loads. */
public final class Log {
    private static final Set<String> WARNED = ConcurrentHashMap.newKeySet();

    private static final ThreadLocal<@Nullable Consumer<String>> DIVERSION = new ThreadLocal<>();

    private Log() {}

    /** Sends the warnings of this thread to someone else, who hears them even if they have been given before. */
    public static void divert(Consumer<String> listener) {
        DIVERSION.set(listener);
    }

    /** Throws nothing, whatever stream the program has installed. */
    public static void line(String text) {
        try {
            System.err.println("[hookweave] " + text);
        } catch (Throwable nowhereLeftToReportIt) {
            // The work that had something to say goes on.
        }
    }

    public static void once(String text) {
        warn(text, text);
    }

    /** Says, once for each pair of types, that a hook on {@code hookedType} misses calls on {@code implementation}. */
    public static void missedImplementation(
            String hookedType, String origin, String implementation, String method, String why) {
        warn(
                hookedType + " " + implementation,
                "warning: the hook on " + hookedType + " registered at " + origin + " will not fire for "
                        + implementation + "." + method + ": " + why);
    }

    private static void warn(String key, String text) {
        Consumer<String> listener = DIVERSION.get();
        if (listener != null) {
            listener.accept(text);
        } else if (WARNED.add(key)) {
            line(text);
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
