package dev.hookweave.internal.tools.session;

import dev.hookweave.internal.tools.trace.TraceFormat;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** Writes at most {@code limit} calls, of those that take {@code leastNanos} or longer. */
public record TraceRequest(String pointcut, TraceFormat format, long limit, long leastNanos, long nanos)
        implements JobRequest {
    static TraceRequest read(DataInput in) throws IOException {
        return new TraceRequest(
                Message.readText(in), TraceFormat.valueOf(in.readUTF()), in.readLong(), in.readLong(), in.readLong());
    }

    @Override
    public void write(DataOutput out) throws IOException {
        out.writeUTF("trace");
        Message.writeText(pointcut, out);
        out.writeUTF(format.name());
        out.writeLong(limit);
        out.writeLong(leastNanos);
        out.writeLong(nanos);
    }

    @Override
    public Job start(TerminalLink terminal) {
        return new TraceJob(this, terminal.outbox);
    }
}
