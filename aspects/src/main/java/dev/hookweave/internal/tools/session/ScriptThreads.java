package dev.hookweave.internal.tools.session;

import dev.hookweave.internal.platform.OwnWork;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.Timer;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ScheduledExecutorService;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The threads that are in a script's code, which it tells by the name of their class loader, and the script's executors. */
final class ScriptThreads {
    private final String loaderName;
    private final RunFailures failures;

    @SuppressWarnings("ThreadLocalUsage") // Each run has its own, whose value keeps nothing alive.
    private final ThreadLocal<@Nullable Boolean> noted = new ThreadLocal<>();

    /** Those that have been in the script's code. The JDK lists only platform threads. */
    private final Set<Thread> virtual = Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

    /** Their idle threads have nothing of the script on their stacks, and outlive an interrupt. */
    private final Queue<ExecutorService> executors = new ConcurrentLinkedQueue<>();

    private final Queue<Timer> timers = new ConcurrentLinkedQueue<>();

    /** Asked first, because reading every stack stops the whole program for a moment. */
    private @Nullable Thread lastSeen;

    ScriptThreads(String loaderName, RunFailures failures) {
        this.loaderName = loaderName;
        this.failures = failures;
    }

    /** This thread is beginning a method of the script. */
    void noteCurrent() {
        if (noted.get() != null) {
            return;
        }
        try (OwnWork work = OwnWork.begin()) {
            noted.set(true);
            Thread thread = Thread.currentThread();
            if (thread.getClass().getName().endsWith("VirtualThread")) {
                virtual.add(thread);
            }
            if (thread.getUncaughtExceptionHandler() instanceof ThreadGroup group && existsForTheScript()) {
                thread.setUncaughtExceptionHandler((dying, failure) -> {
                    failures.report("A thread of ", failure);
                    group.uncaughtException(dying, failure);
                });
            }
        }
    }

    void adopt(Object made) {
        try (OwnWork work = OwnWork.begin()) {
            executors.removeIf(ExecutorService::isTerminated);
            if (made instanceof ExecutorService executor) {
                executors.add(executor);
            } else if (made instanceof Timer timer) {
                timers.add(timer);
            }
        }
    }

    /** Whether any thread is in the script's code now, be it the program's in a callback, or a scheduler may enter it. */
    boolean anyRunning() {
        if (executors.stream().anyMatch(each -> each instanceof ScheduledExecutorService && !each.isShutdown())) {
            return true;
        }
        if (lastSeen == null || !isInScript(lastSeen.getStackTrace())) {
            List<Thread> running = find(this::isInScript);
            lastSeen = running.isEmpty() ? null : running.get(0);
        }
        return lastSeen != null;
    }

    /** Interrupts the script's own threads, and shuts down its executors and timers. */
    void stop() {
        timers.forEach(Timer::cancel);
        executors.forEach(ExecutorService::shutdownNow);
        own().forEach(Thread::interrupt);
    }

    boolean haveStopped() {
        return executors.stream().allMatch(ExecutorService::isTerminated) && own().isEmpty();
    }

    /** The threads that work for the script alone, with nothing but the JDK beneath its code. */
    private List<Thread> own() {
        return find(stack -> Arrays.stream(stack)
                .filter(frame -> !isOfJdk(frame))
                .reduce((inner, outer) -> outer)
                .filter(this::isOfScript)
                .isPresent());
    }

    private List<Thread> find(Predicate<StackTraceElement[]> wanted) {
        Map<Thread, StackTraceElement[]> stacks = new HashMap<>(Thread.getAllStackTraces());
        for (Thread thread : new ArrayList<>(virtual)) {
            stacks.put(thread, thread.getStackTrace());
        }
        stacks.values().removeIf(wanted.negate());
        return List.copyOf(stacks.keySet());
    }

    /** Whether this thread will end when the script's method does, which a thread of a pool will not. */
    private boolean existsForTheScript() {
        return StackWalker.getInstance()
                .walk(frames -> frames.map(StackWalker.StackFrame::toStackTraceElement)
                        .dropWhile(frame -> !isOfScript(frame))
                        .allMatch(frame ->
                                isOfScript(frame) || frame.getClassName().startsWith("java.lang.")));
    }

    private boolean isInScript(StackTraceElement[] stack) {
        return Arrays.stream(stack).anyMatch(this::isOfScript);
    }

    private boolean isOfScript(StackTraceElement frame) {
        return loaderName.equals(frame.getClassLoaderName());
    }

    private static boolean isOfJdk(StackTraceElement frame) {
        String module = frame.getModuleName();
        return module != null && (module.startsWith("java.") || module.startsWith("jdk."));
    }
}
