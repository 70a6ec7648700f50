package dev.hookweave.internal.tools.session;

import dev.hookweave.internal.platform.Daemons;
import dev.hookweave.internal.platform.Log;
import dev.hookweave.internal.registry.store.Lease;
import dev.hookweave.internal.tools.script.EntryPoint;
import dev.hookweave.internal.tools.script.ScriptException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One source file at work in this JVM, with its hooks and threads. Once it has detached, no terminal belongs to it. */
final class ScriptRun {
    private static final int INTERRUPTED_MILLIS = 1000;
    private static final int POLL_MILLIS = 50;

    /** Those that have not ended, oldest first. Guarded by itself. */
    private static final List<ScriptRun> ALL = new ArrayList<>();

    final RunRequest request;
    final RunLoader loader;
    final Lease lease;

    private final Instant since = Instant.now().truncatedTo(ChronoUnit.SECONDS);
    private final long startedAt = System.nanoTime();
    private final CountDownLatch ended = new CountDownLatch(1);
    private final Thread thread;

    private volatile boolean returned;

    private ScriptRun(RunRequest request, RunLoader loader, EntryPoint entry, Outbox outbox) {
        this.request = request;
        this.loader = loader;
        this.lease = Lease.grant(loader, "the run of " + request.file());
        this.thread = new Thread(() -> enter(entry, outbox), "hookweave-run");
    }

    /** Refuses a name that another run has. */
    static ScriptRun start(RunRequest request, RunLoader loader, @Nullable ClassLoader context, Outbox outbox)
            throws ScriptException, ReflectiveOperationException {
        ScriptRun run = new ScriptRun(request, loader, EntryPoint.find(loader), outbox);
        run.thread.setContextClassLoader(context); // The JVM's attach thread has none.
        synchronized (ALL) {
            if (request.detaches() && named(request.name()) != null) {
                throw new ScriptException("A run named " + request.name() + " stands already. End it with \"remove "
                        + ProcessHandle.current().pid() + " " + request.name() + "\", or choose another name.");
            }
            run.thread.start();
            ALL.add(run);
        }
        return run;
    }

    static List<ScriptRun> all() {
        synchronized (ALL) {
            return List.copyOf(ALL);
        }
    }

    static @Nullable ScriptRun named(String name) {
        return all().stream()
                .filter(run -> run.request.detaches() && run.request.name().equals(name))
                .findFirst()
                .orElse(null);
    }

    /** Whether the file's {@code main} or {@code run} method is still running. */
    boolean isStarting() {
        return thread.isAlive();
    }

    /** Whether that method has ended without an exception. */
    boolean hasReturned() {
        return returned;
    }

    boolean hasEnded() {
        return ended.getCount() == 0;
    }

    /** Lets it go on without the terminal, for what is left of its time. */
    void detach() {
        loader.leaveTerminal();
        if (request.nanos() != JobRequest.FOREVER) {
            Daemons.create("hookweave-run-limit", this::endOnTime).start();
        }
    }

    /** Ends a run of which nothing is running. An idle executor stays, as the file has made it for the program. */
    void forget() {
        loader.failures.close();
        lease.end();
        synchronized (ALL) {
            ALL.remove(this);
        }
        ended.countDown();
    }

    /** Removes the hooks and stops the threads. The listener hears if one of them goes on. */
    void end(Consumer<String> listener) {
        forget();
        thread.interrupt();
        loader.threads.stop();
        for (int waited = 0; thread.isAlive() || !loader.threads.haveStopped(); waited += POLL_MILLIS) {
            if (waited >= INTERRUPTED_MILLIS) {
                listener.accept(
                        "The hooks of " + request.file() + " are gone, but it ignores the interrupt and runs on.");
                return;
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
        }
    }

    private void endOnTime() {
        try {
            if (!ended.await(request.nanos() - (System.nanoTime() - startedAt), TimeUnit.NANOSECONDS)) {
                end(Log::line);
            }
        } catch (InterruptedException byTheProgram) {
            end(Log::line); // Sooner is better than never.
        }
    }

    private void enter(EntryPoint entry, Outbox outbox) {
        Log.divert(outbox::warn);
        try {
            entry.run();
            returned = true;
        } catch (Throwable e) {
            loader.failures.report("", e);
        }
    }

    @Override
    public String toString() {
        return (request.detaches() ? request.name() + ", a detached run of " : "a terminal's run of ") + request.file()
                + " since " + since;
    }
}
