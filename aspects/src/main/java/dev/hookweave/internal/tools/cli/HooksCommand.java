package dev.hookweave.internal.tools.cli;

import dev.hookweave.internal.tools.attach.AttachException;
import dev.hookweave.internal.tools.script.ScriptException;
import dev.hookweave.internal.tools.session.HooksRequest;
import java.io.IOException;
import java.io.PrintStream;
import picocli.CommandLine.Command;

@Command(
        name = "hooks",
        description = "Shows the hooks that stand, under their owners: runs, traces and the program.",
        footer = {"", "Example:", "  java -jar hookweave.jar hooks 4711"})
final class HooksCommand extends TargetCommand {
    @Override
    public int execute(PrintStream out, PrintStream err)
            throws AttachException, ScriptException, IOException, InterruptedException {
        return Client.execute(pid, new HooksRequest(), null, out, err);
    }
}
