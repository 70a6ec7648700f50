package dev.hookweave.internal.tools.session;

import dev.hookweave.Hook;
import dev.hookweave.internal.hook.Registration;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.select.LoadedClasses;
import dev.hookweave.internal.select.MemberSet;
import dev.hookweave.internal.select.Refusals;
import dev.hookweave.internal.tools.script.LinkCheck;
import dev.hookweave.internal.tools.script.ProgramClasses;
import dev.hookweave.internal.tools.script.ScriptException;
import dev.hookweave.internal.tools.script.ScriptLoader;
import dev.hookweave.internal.tools.trace.TraceCondition;
import dev.hookweave.internal.tools.trace.Tracer;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** The command {@code trace}. */
final class TraceJob implements Job {
    private final Tracer tracer;
    private final Hook hook;

    TraceJob(TraceRequest request, TerminalLink terminal)
            throws IOException, ScriptException, ReflectiveOperationException {
        Outbox outbox = terminal.outbox;
        tracer = new Tracer(request.options(), request.when().isEmpty() ? null : condition(request, terminal), outbox);
        try (WeavingLines progress = WeavingLines.start(terminal)) {
            hook = tracer.follow(request.pointcut());
        }
        try {
            if (hook instanceof Registration standing) {
                prepare(standing.members, outbox);
            }
            outbox.notice("Tracing process " + ProcessHandle.current().pid() + ". Ctrl-C stops"
                    + (request.options().summary() ? ", and prints the summary." : "."));
            tracer.start();
        } catch (RuntimeException | Error e) {
            stop();
            throw e;
        }
    }

    private static TraceCondition condition(TraceRequest request, TerminalLink terminal)
            throws IOException, ScriptException, ReflectiveOperationException {
        ProgramClasses program = ProgramClasses.behind(terminal.loadedClasses());
        Map<String, byte[]> classes = terminal.compile(program);
        LinkCheck.requireOneClassForEachName(
                classes,
                program,
                "--when",
                "Compare getClass().getName() with \"%s\", or use reflection. The loaders are:");
        ClassLoader loader = new ScriptLoader("hookweave-when", classes, program);
        return new TraceCondition(request.when(), loader, request.options(), terminal.outbox);
    }

    private void prepare(MemberSet members, Outbox outbox) {
        LoadedClasses loaded = new LoadedClasses(members);
        List<Declared> matched = loaded.reached();
        tracer.followAhead(matched);
        if (matched.isEmpty() && !members.hasUses()) {
            outbox.notice(whySilent(loaded.swept()));
        }
    }

    private static String whySilent(List<Declared> passedOver) {
        return passedOver.isEmpty()
                ? "The pointcut matches no method of a loaded class so far. It reaches the program's own code. A library"
                        + " must be named, by its package or a type, as in '... && within(com.zaxxer.hikari..*)'."
                : "No method that the pointcut matches so far can be traced. One is " + passedOver.get(0) + ": "
                        + Refusals.whyPassedOver(passedOver.get(0)) + ".";
    }

    @Override
    public boolean isFinished() {
        return tracer.hasReachedLimit();
    }

    @Override
    public int stop() {
        try {
            tracer.stop();
        } finally {
            hook.close();
        }
        return 0;
    }
}
