package dev.hookweave.internal.tools.session;

import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import dev.hookweave.internal.hook.Registration;
import dev.hookweave.internal.tools.trace.Escapes;
import dev.hookweave.internal.tools.trace.Tracer;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Lists the hooks that stand, under their owners. */
public record HooksRequest() implements JobRequest {
    /** A program may have a hook on each of a million objects. */
    private static final int MOST_OF_AN_OWNER = 200;

    @Override
    public void write(DataOutput out) throws IOException {
        out.writeUTF("hooks");
    }

    @Override
    public Job start(TerminalLink terminal) {
        Outbox outbox = terminal.outbox;
        List<Hook> rest = new ArrayList<>(Hooks.active());
        List<ScriptRun> runs = ScriptRun.all();
        if (rest.isEmpty() && runs.isEmpty()) {
            outbox.notice("No hook stands.");
        }
        for (ScriptRun run : runs) {
            Set<Hook> own = run.lease.activeHooks();
            show(run.toString(), take(rest, own::contains), outbox);
            if (run.loader.failures.count() > 0) {
                outbox.write("  " + Escapes.oneLine(run.loader.failures.summary()));
            }
        }
        List<Hook> traces = take(rest, HooksRequest::isOfATrace);
        if (!traces.isEmpty()) {
            show("traces", traces, outbox);
        }
        if (!rest.isEmpty()) {
            show("the program and the agent's options", rest, outbox);
        }
        return Job.done();
    }

    static String count(int hooks) {
        return hooks + (hooks == 1 ? " hook" : " hooks");
    }

    private static boolean isOfATrace(Hook hook) {
        return hook instanceof Registration single
                && single.callback().getClass().getPackageName().equals(Tracer.class.getPackageName());
    }

    private static List<Hook> take(List<Hook> hooks, Predicate<Hook> wanted) {
        List<Hook> taken = hooks.stream().filter(wanted).toList();
        hooks.removeIf(wanted);
        return taken;
    }

    private static void show(String owner, List<Hook> hooks, Outbox outbox) {
        outbox.write(Escapes.printable(owner) + ": " + count(hooks.size()));
        hooks.stream().limit(MOST_OF_AN_OWNER).forEach(hook -> outbox.write("  " + Escapes.printable(hook.toString())));
        if (hooks.size() > MOST_OF_AN_OWNER) {
            outbox.write("  and " + (hooks.size() - MOST_OF_AN_OWNER) + " more");
        }
    }
}
