package dev.hookweave.internal.tools.session;

import dev.hookweave.internal.platform.Log;
import dev.hookweave.internal.registry.store.Lease;
import dev.hookweave.internal.tools.script.EntryPoint;
import dev.hookweave.internal.tools.script.ScriptException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** The command {@code run}. It lasts while any thread runs the script's code, or a hook that the script made stands. */
final class RunJob implements Job {
    private static final int INTERRUPTED_MILLIS = 1000;
    private static final int POLL_MILLIS = 50;
    private static final long LOOK_EVERY_NANOS = 100_000_000;

    /** A hook is used up just before its last callback starts, and one look could fall between the two. */
    private static final int QUIET_LOOKS = 2;

    private final String file;
    private final RunLoader loader;
    private final Outbox outbox;
    private final Thread thread;
    private final Lease lease;
    private final ScriptThreads threads;

    private volatile boolean failed;
    private volatile boolean stopping;
    private boolean announced;
    private int quietLooks;
    private long lookedAt = System.nanoTime() - LOOK_EVERY_NANOS;

    private RunJob(String file, RunLoader loader, Outbox outbox, EntryPoint entry) {
        this.file = file;
        this.loader = loader;
        this.outbox = outbox;
        this.lease = Lease.grant(loader, "the run of " + file);
        this.threads = new ScriptThreads(loader.getName());
        this.thread = new Thread(() -> run(entry), "hookweave-run");
    }

    static Job start(String file, RunLoader loader, Outbox outbox)
            throws ScriptException, ReflectiveOperationException {
        RunJob job = new RunJob(file, loader, outbox, EntryPoint.find(loader));
        job.thread.setContextClassLoader(ClassLoader.getSystemClassLoader()); // The JVM's attach thread has none.
        job.thread.start();
        return job;
    }

    @Override
    public boolean isFinished() {
        if (thread.isAlive()) {
            return false;
        }
        if (lease.hasActiveHooks()) {
            quietLooks = 0;
            if (!announced && !failed) {
                announced = true;
                outbox.notice("The hooks of " + file + " stand. Ctrl-C removes them.");
            }
        } else if (System.nanoTime() - lookedAt >= LOOK_EVERY_NANOS) {
            lookedAt = System.nanoTime();
            quietLooks = threads.anyRunning() || lease.hasActiveHooks() ? 0 : quietLooks + 1;
        }
        return failed || quietLooks >= QUIET_LOOKS;
    }

    @Override
    public int stop() {
        stopping = true;
        lease.end();
        boolean ended = quietLooks >= QUIET_LOOKS || interrupt();
        loader.finishOutput();
        if (!ended) {
            outbox.notice("The hooks of " + file + " are gone, but it ignores the interrupt and runs on.");
        }
        return failed ? 1 : 0;
    }

    /** Returns whether the script's own threads have ended in time. */
    private boolean interrupt() {
        thread.interrupt();
        threads.own().forEach(Thread::interrupt);
        for (int waited = 0; waited < INTERRUPTED_MILLIS; waited += POLL_MILLIS) {
            if (!thread.isAlive() && threads.own().isEmpty()) {
                return true;
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
        }
        return false;
    }

    private void run(EntryPoint entry) {
        Log.divert(outbox::warn);
        try {
            entry.run();
        } catch (Throwable e) {
            if (!stopping) {
                failed = true;
                report(e);
            }
        }
    }

    /** The stack trace, without the frames that started the script. */
    private void report(Throwable failure) {
        StackTraceElement[] frames = failure.getStackTrace();
        int end = frames.length;
        while (end > 0 && !threads.isOfScript(frames[end - 1])) {
            end--;
        }
        failure.setStackTrace(end == 0 ? frames : Arrays.copyOf(frames, end));
        StringWriter text = new StringWriter();
        try {
            failure.printStackTrace(new PrintWriter(text));
        } catch (RuntimeException fromItsMessage) {
            text.append(failure.getClass().getName());
        }
        (file + " failed: " + text)
                .replace(loader.getName() + "//", "")
                .lines()
                .forEach(line -> outbox.add(new Message(Message.Kind.ERR, Echo.printable(line))));
    }
}
