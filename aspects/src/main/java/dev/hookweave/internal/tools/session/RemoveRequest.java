package dev.hookweave.internal.tools.session;

import dev.hookweave.internal.tools.script.ScriptException;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;

/** Ends the detached run of this name. */
public record RemoveRequest(String name) implements JobRequest {
    @Override
    public void write(DataOutput out) throws IOException {
        out.writeUTF("remove");
        Message.writeText(name, out);
    }

    @Override
    public Job start(TerminalLink terminal) throws ScriptException {
        ScriptRun run = ScriptRun.named(name);
        if (run == null) {
            List<String> names = ScriptRun.all().stream()
                    .filter(other -> other.request.detaches())
                    .map(other -> other.request.name())
                    .toList();
            throw new ScriptException("No detached run is named " + name + ". "
                    + (names.isEmpty() ? "There is none." : "The names are " + String.join(", ", names) + "."));
        }
        int hooks = run.lease.activeHooks().size();
        run.end(terminal.outbox::notice);
        if (run.loader.failures.count() > 0) {
            terminal.outbox.notice(run.loader.failures.summary());
        }
        terminal.outbox.notice("Removed " + name + ", with " + HooksRequest.count(hooks) + ".");
        return Job.done();
    }
}
