package dev.hookweave.internal.tools.session;

import dev.hookweave.internal.hook.FailureListener;
import dev.hookweave.internal.tools.script.ProgramClasses;
import dev.hookweave.internal.tools.script.ScriptLoader;
import java.io.PrintStream;
import java.lang.StackWalker.Option;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Holds the classes of one {@code run}, and follows what they print, throw and start. The static methods are what {@link
 * RunRewriter} makes those classes call.
 */
public final class RunLoader extends ScriptLoader implements FailureListener {
    private static final AtomicLong RUNS = new AtomicLong();

    final RunFailures failures;
    final ScriptThreads threads;

    private final Echo out;
    private final Echo err;

    RunLoader(String file, Map<String, byte[]> classes, ProgramClasses program, Outbox outbox) {
        super("hookweave-run-" + RUNS.incrementAndGet(), RunRewriter.rewrite(classes, program), program);
        this.out = new Echo(Message.Kind.OUT, outbox);
        this.err = new Echo(Message.Kind.ERR, outbox);
        this.failures = new RunFailures(file, getName(), err);
        this.threads = new ScriptThreads(getName(), failures);
    }

    /** Stands for {@code System.out}. */
    public static PrintStream out(Class<?> script) {
        return of(script).out.stream;
    }

    /** Stands for {@code System.err}. */
    public static PrintStream err(Class<?> script) {
        return of(script).err.stream;
    }

    /** Stands for {@link Throwable#printStackTrace()}. A method reference calls it from a hidden class. */
    public static void printStackTrace(Throwable thrown) {
        thrown.printStackTrace(StackWalker.getInstance(Set.of(Option.RETAIN_CLASS_REFERENCE, Option.SHOW_HIDDEN_FRAMES))
                .walk(frames -> frames.map(StackWalker.StackFrame::getDeclaringClass)
                        .filter(type -> type.getClassLoader() instanceof RunLoader)
                        .findFirst())
                .map(RunLoader::err)
                .orElse(System.err));
    }

    /** Stands for {@link Thread#dumpStack}. */
    public static void dumpStack() {
        printStackTrace(new Exception("Stack trace"));
    }

    /** Begins each method. */
    public static void entered(Class<?> script) {
        of(script).threads.noteCurrent();
    }

    /** Follows the making of an executor or a timer. */
    public static void made(Object executor, Class<?> script) {
        of(script).threads.adopt(executor);
    }

    @Override
    public void callbackFailed(Throwable failure) {
        failures.report("A callback of ", failure);
    }

    @Override
    public void proceedFailed(Throwable failure) {
        failures.excuse(failure);
    }

    /** From now on the script writes to the target's own streams alone. */
    void leaveTerminal() {
        out.leaveTerminal();
        err.leaveTerminal();
    }

    private static RunLoader of(Class<?> script) {
        return (RunLoader) script.getClassLoader();
    }
}
