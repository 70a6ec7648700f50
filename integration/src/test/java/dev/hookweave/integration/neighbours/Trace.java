package dev.hookweave.integration.neighbours;

import dev.hookweave.HookException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;

/** How a forked program tells its test what happened, as lines that read {@code name: value}. */
public final class Trace {
    private static final List<String> EVENTS = new ArrayList<>();

    private Trace() {}

    public static synchronized void add(Object event) {
        EVENTS.add(String.valueOf(event));
    }

    /** Runs a step, and prints the events that it caused followed by its result, or else its refusal. */
    public static void step(String name, Callable<?> step) throws Exception {
        drain();
        try {
            Object result = step.call();
            System.out.println(name + ": " + drain() + " " + result);
        } catch (HookException refusal) {
            System.out.println(name + ": refused " + refusal.getMessage().replace('\n', ' '));
        }
    }

    private static synchronized List<String> drain() {
        List<String> events = List.copyOf(EVENTS);
        EVENTS.clear();
        return events;
    }
}
