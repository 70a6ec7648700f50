package dev.hookweave.internal.tools.cli;

import dev.hookweave.internal.tools.attach.AttachException;
import dev.hookweave.internal.tools.script.ScriptException;
import dev.hookweave.internal.tools.session.RemoveRequest;
import java.io.IOException;
import java.io.PrintStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "remove",
        description = "Ends a detached run: removes its hooks, and stops its threads.",
        footer = {"", "Example:", "  java -jar hookweave.jar remove 4711 fix"})
final class RemoveCommand extends TargetCommand {
    @Parameters(index = "1", paramLabel = "NAME", description = "What \"run --detach\" was given.")
    String name = "";

    @Override
    public int execute(PrintStream out, PrintStream err)
            throws AttachException, ScriptException, IOException, InterruptedException {
        return Client.execute(pid, new RemoveRequest(name), null, out, err);
    }
}
