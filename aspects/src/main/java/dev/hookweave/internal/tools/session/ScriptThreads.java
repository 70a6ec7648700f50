package dev.hookweave.internal.tools.session;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the threads that are in a script's code, by the name of its class loader. */
final class ScriptThreads {
    private final String loaderName;

    /** Asked first, because reading every stack stops the whole program for a moment. */
    private @Nullable Thread lastSeen;

    ScriptThreads(String loaderName) {
        this.loaderName = loaderName;
    }

    /** Whether any thread is in the script's code now, be it the script's own or the program's in a callback. */
    boolean anyRunning() {
        if (lastSeen == null || !isInScript(lastSeen.getStackTrace())) {
            List<Thread> running = find(this::isInScript);
            lastSeen = running.isEmpty() ? null : running.get(0);
        }
        return lastSeen != null;
    }

    /** The threads that work for the script alone, with nothing but the JDK beneath its code. */
    List<Thread> own() {
        return find(stack -> Arrays.stream(stack)
                .filter(frame -> !isOfJdk(frame))
                .reduce((inner, outer) -> outer)
                .filter(this::isOfScript)
                .isPresent());
    }

    private static List<Thread> find(Predicate<StackTraceElement[]> wanted) {
        List<Thread> found = new ArrayList<>();
        Thread.getAllStackTraces().forEach((thread, stack) -> {
            if (wanted.test(stack)) {
                found.add(thread);
            }
        });
        return found;
    }

    private boolean isInScript(StackTraceElement[] stack) {
        return Arrays.stream(stack).anyMatch(this::isOfScript);
    }

    boolean isOfScript(StackTraceElement frame) {
        return loaderName.equals(frame.getClassLoaderName());
    }

    private static boolean isOfJdk(StackTraceElement frame) {
        String module = frame.getModuleName();
        return module != null && (module.startsWith("java.") || module.startsWith("jdk."));
    }
}
