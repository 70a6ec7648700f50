package dev.hookweave.internal.session;

import dev.hookweave.Hook;
import dev.hookweave.internal.hook.Registration;
import dev.hookweave.internal.select.LoadedClasses;
import dev.hookweave.internal.trace.Tracer;

/** The command {@code trace}. */
final class TraceJob implements Job {
    private final Tracer tracer;
    private final Hook hook;

    TraceJob(Command.Trace command, Outbox outbox) {
        tracer = new Tracer(command.format(), command.leastNanos(), command.limit(), outbox);
        hook = tracer.follow(command.pointcut());
        if (hook instanceof Registration standing
                && new LoadedClasses(standing.members).reached().isEmpty()) {
            outbox.notice("The pointcut matches no method of a loaded class. It will apply to classes that load later.");
        }
        outbox.notice("Tracing process " + ProcessHandle.current().pid() + ". Ctrl-C stops.");
    }

    @Override
    public boolean isFinished() {
        return tracer.hasReachedLimit();
    }

    @Override
    public int stop() {
        hook.close();
        return 0;
    }
}
