package dev.hookweave.internal.session;

import dev.hookweave.internal.link.Log;
import dev.hookweave.internal.registry.Lease;
import dev.hookweave.internal.script.EntryPoint;
import dev.hookweave.internal.script.ScriptException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** The command {@code run}. It lasts while the script runs, and then while a hook that the script made stands. */
final class RunJob implements Job {
    private static final int INTERRUPTED_MILLIS = 1000;

    private final String file;
    private final RunLoader loader;
    private final Outbox outbox;
    private final Thread thread;
    private final Lease lease;

    private volatile boolean failed;
    private volatile boolean stopping;
    private boolean announced;

    private RunJob(String file, RunLoader loader, Outbox outbox, EntryPoint entry) {
        this.file = file;
        this.loader = loader;
        this.outbox = outbox;
        this.lease = Lease.grant(loader, "the run of " + file);
        this.thread = new Thread(() -> run(entry), "hookweave-run");
    }

    static Job start(String file, RunLoader loader, Outbox outbox)
            throws ScriptException, ReflectiveOperationException {
        RunJob job = new RunJob(file, loader, outbox, EntryPoint.find(loader));
        job.thread.start();
        return job;
    }

    @Override
    public boolean isFinished() {
        if (thread.isAlive()) {
            return false;
        }
        if (failed || !lease.hasActiveHooks()) {
            return true;
        }
        if (!announced) {
            announced = true;
            outbox.notice("The hooks of " + file + " stand. Ctrl-C removes them.");
        }
        return false;
    }

    @Override
    public int stop() {
        stopping = true;
        lease.end();
        thread.interrupt();
        try {
            thread.join(INTERRUPTED_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        loader.finishOutput();
        if (thread.isAlive()) {
            outbox.notice("The hooks of " + file + " are gone, but it ignores the interrupt and runs on.");
        }
        return failed ? 1 : 0;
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
        while (end > 0 && !loader.defines(frames[end - 1].getClassName())) {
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
                .lines()
                .forEach(line -> outbox.add(new Message(Message.Kind.ERR, Echo.printable(line))));
    }
}
