package dev.hookweave.internal.tools.cli;

import dev.hookweave.internal.tools.attach.AttachException;
import dev.hookweave.internal.tools.script.ScriptException;
import dev.hookweave.internal.tools.session.FindRequest;
import java.io.IOException;
import java.io.PrintStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "find",
        description = {
            "Shows the loaded classes and methods whose names hold a text, each as a pointcut for \"trace\".",
            "The program's own code comes first, then its libraries, then the JDK."
        },
        footer = {
            "",
            "Examples:",
            "  java -jar hookweave.jar find 4711 Hikari",
            "  java -jar hookweave.jar find 4711 Cart.add"
        })
final class FindCommand extends TargetCommand {
    @Parameters(
            index = "1",
            paramLabel = "TEXT",
            converter = SomeText.class,
            description = "A part of a name, in any case.")
    String text = "";

    @Option(
            names = "--limit",
            paramLabel = "N",
            converter = Numbers.Positive.class,
            description = "Stop after N lines, not ${DEFAULT-VALUE}.")
    long limit = 200;

    @Override
    public int execute(PrintStream out, PrintStream err)
            throws AttachException, ScriptException, IOException, InterruptedException {
        return Client.execute(pid, new FindRequest(text, limit), null, out, err);
    }
}
