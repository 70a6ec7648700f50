package dev.hookweave.internal.tools.session;

import dev.hookweave.Hook;
import dev.hookweave.internal.hook.Registration;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.select.LoadedClasses;
import dev.hookweave.internal.select.Refusals;
import dev.hookweave.internal.tools.trace.Tracer;
import java.util.List;

/** The command {@code trace}. */
final class TraceJob implements Job {
    private final Tracer tracer;
    private final Hook hook;

    TraceJob(TraceRequest command, Outbox outbox) {
        tracer = new Tracer(command.format(), command.leastNanos(), command.limit(), outbox);
        hook = tracer.follow(command.pointcut());
        if (hook instanceof Registration standing) {
            explainSilence(new LoadedClasses(standing.members), outbox);
        }
        outbox.notice("Tracing process " + ProcessHandle.current().pid() + ". Ctrl-C stops.");
        tracer.start();
    }

    private static void explainSilence(LoadedClasses loaded, Outbox outbox) {
        if (!loaded.reached().isEmpty()) {
            return;
        }
        List<Declared> passedOver = loaded.swept();
        outbox.notice(
                passedOver.isEmpty()
                        ? "The pointcut matches no method of a loaded class so far. It reaches the program's own code,"
                                + " and a library only if it names the package or the type."
                        : "No method that the pointcut matches so far can be traced. One is " + passedOver.get(0) + ": "
                                + Refusals.whyPassedOver(passedOver.get(0)) + ".");
    }

    @Override
    public boolean isFinished() {
        return tracer.hasReachedLimit();
    }

    @Override
    public int stop() {
        tracer.stop();
        hook.close();
        return 0;
    }
}
