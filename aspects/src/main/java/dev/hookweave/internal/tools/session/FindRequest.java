package dev.hookweave.internal.tools.session;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** Writes a pointcut for each of at most {@code limit} loaded classes and methods whose names hold the text. */
public record FindRequest(String text, long limit) implements JobRequest {
    static FindRequest read(DataInput in) throws IOException {
        return new FindRequest(Message.readText(in), in.readLong());
    }

    @Override
    public void write(DataOutput out) throws IOException {
        out.writeUTF("find");
        Message.writeText(text, out);
        out.writeLong(limit);
    }

    @Override
    public Job start(TerminalLink terminal) {
        return new FindJob(this, terminal.loadedClasses(), terminal.outbox);
    }
}
