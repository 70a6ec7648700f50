package dev.hookweave.internal.tools.cli;

import dev.hookweave.internal.tools.attach.AttachException;
import dev.hookweave.internal.tools.script.ScriptException;
import dev.hookweave.internal.tools.session.JobRequest;
import dev.hookweave.internal.tools.session.TraceRequest;
import dev.hookweave.internal.tools.trace.TraceFormat;
import java.io.IOException;
import java.io.PrintStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "trace",
        sortOptions = false,
        description = {
            "Shows each call that an AspectJ pointcut matches, as a tree for each thread.",
            "Ctrl-C stops. However the command ends, its hooks are removed and the JVM goes on."
        },
        footer = {"", "Example:", "  java -jar hookweave.jar trace 4711 'execution(* com.acme.Cart.*(..))' --limit 20"})
final class TraceCommand extends TargetCommand {
    @Parameters(index = "1", paramLabel = "POINTCUT", description = "The calls to show, in quotes.")
    String pointcut = "";

    @Option(
            names = "--limit",
            paramLabel = "N",
            converter = Numbers.Positive.class,
            description = "Stop after N calls.")
    long limit = Long.MAX_VALUE;

    @Option(
            names = "--seconds",
            paramLabel = "S",
            converter = Numbers.Seconds.class,
            description = "Stop after S seconds.")
    long nanos = JobRequest.FOREVER;

    @Option(
            names = "--slower-than",
            paramLabel = "MS",
            converter = Numbers.Millis.class,
            description = "Show only the calls that take MS milliseconds or longer.")
    long leastNanos;

    @Option(names = "--json", arity = "0", description = "Write one JSON object for each call.")
    boolean json;

    @Override
    public int execute(PrintStream out, PrintStream err)
            throws AttachException, ScriptException, IOException, InterruptedException {
        TraceFormat format = json ? TraceFormat.JSON : TraceFormat.TREE;
        return Client.execute(pid, new TraceRequest(pointcut, format, limit, leastNanos, nanos), null, out, err);
    }
}
