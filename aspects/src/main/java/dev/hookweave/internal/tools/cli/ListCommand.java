package dev.hookweave.internal.tools.cli;

import dev.hookweave.internal.tools.attach.TargetProcess;
import dev.hookweave.internal.tools.trace.Escapes;
import java.io.PrintStream;
import picocli.CommandLine.Command;

@Command(
        name = "list",
        description = "Shows the running JVMs with their process ids.",
        footer = {"", "Example:", "  java -jar hookweave.jar list"})
final class ListCommand implements Subcommand {
    @Override
    public int execute(PrintStream out, PrintStream err) {
        TargetProcess.listed().forEach((pid, name) -> {
            if (pid != ProcessHandle.current().pid()) {
                out.println(pid + " " + Escapes.printable(name));
            }
        });
        return 0;
    }
}
