package dev.hookweave.internal.tools.session;

import dev.hookweave.internal.tools.script.ScriptException;
import dev.hookweave.internal.tools.trace.TraceOptions;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/**
 * The command {@code trace}.
 *
 * @param when the text of the user's condition, or empty
 */
public record TraceRequest(String pointcut, String when, TraceOptions options, long nanos) implements JobRequest {
    static TraceRequest read(DataInput in) throws IOException {
        return new TraceRequest(Message.readText(in), Message.readText(in), TraceOptions.read(in), in.readLong());
    }

    @Override
    public void write(DataOutput out) throws IOException {
        out.writeUTF("trace");
        Message.writeText(pointcut, out);
        Message.writeText(when, out);
        options.write(out);
        out.writeLong(nanos);
    }

    @Override
    public Job start(TerminalLink terminal) throws IOException, ScriptException, ReflectiveOperationException {
        return new TraceJob(this, terminal);
    }
}
