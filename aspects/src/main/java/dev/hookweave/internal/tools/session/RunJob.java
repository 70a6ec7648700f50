package dev.hookweave.internal.tools.session;

/**
 * The command {@code run}. It lasts while any thread runs the script's code, or a hook that the script made stands. One
 * that detaches lasts only until the script's entry point has returned, so that a failure there reaches the terminal.
 */
final class RunJob implements Job {
    private static final long LOOK_EVERY_NANOS = 100_000_000;
    private static final long SLOW_START_NANOS = 5_000_000_000L;

    /** A hook is used up just before its last callback starts, and one look could fall between the two. */
    private static final int QUIET_LOOKS = 2;

    private final ScriptRun run;
    private final String file;
    private final Outbox outbox;
    private final long startedAt = System.nanoTime();

    private int quietLooks;
    private long lookedAt = startedAt - LOOK_EVERY_NANOS;

    RunJob(ScriptRun run, Outbox outbox) {
        this.run = run;
        this.file = run.request.file();
        this.outbox = outbox;
    }

    @Override
    public boolean isFinished() {
        if (run.isStarting()) {
            if (run.request.detaches() && System.nanoTime() - startedAt > SLOW_START_NANOS) {
                outbox.warn(
                        file + " detaches once its main or run method returns. Give lasting work a thread of its own.");
            }
            return run.hasEnded();
        } else if (run.request.detaches() || !run.hasReturned()) {
            return true;
        }
        if (run.lease.hasActiveHooks()) {
            quietLooks = 0;
            outbox.warn("The hooks of " + file + " stand. Ctrl-C removes them.");
        } else if (System.nanoTime() - lookedAt >= LOOK_EVERY_NANOS) {
            lookedAt = System.nanoTime();
            quietLooks = run.loader.threads.anyRunning() || run.lease.hasActiveHooks() ? 0 : quietLooks + 1;
        }
        return quietLooks >= QUIET_LOOKS;
    }

    @Override
    public int stop() {
        if (run.request.detaches() && run.hasReturned() && !run.hasEnded()) {
            run.detach();
            outbox.notice(file + " stands as " + run.request.name() + ", with "
                    + HooksRequest.count(run.lease.activeHooks().size()) + ". End it with \"remove "
                    + ProcessHandle.current().pid() + " " + run.request.name() + "\".");
            return 0;
        }
        if (quietLooks >= QUIET_LOOKS) {
            run.forget();
        } else {
            run.end(outbox::notice);
        }
        run.loader.leaveTerminal();
        RunFailures failures = run.loader.failures;
        if (failures.count() > 1) {
            outbox.notice(failures.summary());
        }
        if (run.request.detaches()) {
            outbox.notice(file + " has not detached, and its hooks are gone.");
        }
        return failures.count() > 0 || run.request.detaches() ? 1 : 0;
    }
}
