package dev.hookweave.internal.session;

import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import dev.hookweave.Selection;
import dev.hookweave.internal.trace.Tracer;

/** The command {@code trace}. */
final class TraceJob implements Job {
    private final Tracer tracer;
    private final Hook hook;

    TraceJob(Command.Trace command, Outbox outbox) {
        Selection<Object> selection = Hooks.matching(command.pointcut());
        tracer = new Tracer(command.format(), command.leastNanos(), command.limit(), outbox);
        hook = selection.always(tracer);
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
