package dev.hookweave.internal.tools.cli;

import dev.hookweave.internal.tools.attach.AttachException;
import dev.hookweave.internal.tools.script.ScriptException;
import dev.hookweave.internal.tools.script.SourceFile;
import dev.hookweave.internal.tools.session.JobRequest;
import dev.hookweave.internal.tools.session.TraceRequest;
import dev.hookweave.internal.tools.trace.TraceCondition;
import dev.hookweave.internal.tools.trace.TraceFormat;
import dev.hookweave.internal.tools.trace.TraceOptions;
import java.io.IOException;
import java.io.PrintStream;
import org.jspecify.annotations.Nullable;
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
        footer = {
            "",
            "Example:",
            "  java -jar hookweave.jar trace 4711 'execution(* com.acme.Cart.pay(..))' --depth 4 --limit 1"
        })
final class TraceCommand extends TargetCommand {
    @Parameters(index = "1", paramLabel = "POINTCUT", description = "The calls to show, in quotes.")
    String pointcut = "";

    @Option(
            names = "--limit",
            paramLabel = "N",
            converter = Numbers.Positive.class,
            description = "Stop after N calls.")
    long limit = TraceOptions.NO_LIMIT;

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

    @Option(
            names = "--when",
            paramLabel = "JAVA",
            description = "Show only the calls for which this condition on call holds, such as"
                    + " '\"a1\".equals(call.arg(0))'.")
    @Nullable
    String when;

    @Option(names = "--throws", arity = "0", description = "Show only the calls that fail.")
    boolean onlyFailures;

    @Option(names = "--stack", arity = "0", description = "Add who called.")
    boolean stack;

    @Option(
            names = "--depth",
            paramLabel = "N",
            converter = Numbers.Positive.class,
            description = "Also show what each call calls, N levels down.")
    long depth;

    @Option(
            names = "--summary",
            arity = "0",
            description = "Show no calls, but at the end a row for each method: how often it ran, and how long.")
    boolean summary;

    @Option(names = "--no-values", arity = "0", description = "Show no arguments, results or messages of exceptions.")
    boolean noValues;

    @Option(names = "--json", arity = "0", description = "Write one JSON object for each call or row.")
    boolean json;

    @Override
    public int execute(PrintStream out, PrintStream err)
            throws AttachException, ScriptException, IOException, InterruptedException {
        if (when != null && when.isBlank()) {
            throw new ScriptException("--when is empty. Give it a Java condition on call, in quotes.");
        }
        TraceFormat format = json ? TraceFormat.JSON : TraceFormat.TREE;
        int levels = (int) Math.min(depth, Integer.MAX_VALUE);
        TraceOptions options =
                new TraceOptions(format, limit, leastNanos, onlyFailures, stack, levels, summary, !noValues);
        SourceFile condition = when == null ? null : SourceFile.of("--when", TraceCondition.source(when));
        return Client.execute(
                pid, new TraceRequest(pointcut, when == null ? "" : when, options, nanos), condition, out, err);
    }
}
