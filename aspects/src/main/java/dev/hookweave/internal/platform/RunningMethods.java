package dev.hookweave.internal.platform;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Finds the methods that are running, and so keep their old code when their class is woven. */
public final class RunningMethods {
    private RunningMethods() {}

    /** The names of the methods on this thread's stack and on those of all platform threads, by their class's name. */
    public static Map<String, Set<String>> now() {
        Map<Thread, StackTraceElement[]> stacks = new HashMap<>(Thread.getAllStackTraces());
        stacks.put(Thread.currentThread(), new Throwable().getStackTrace());
        Map<String, Set<String>> running = new HashMap<>();
        for (StackTraceElement[] stack : stacks.values()) {
            for (StackTraceElement frame : stack) {
                running.putIfAbsent(frame.getClassName(), new HashSet<>());
                Objects.requireNonNull(running.get(frame.getClassName())).add(frame.getMethodName());
            }
        }
        return running;
    }
}
