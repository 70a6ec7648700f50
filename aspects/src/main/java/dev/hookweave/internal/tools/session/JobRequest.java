package dev.hookweave.internal.tools.session;

import dev.hookweave.internal.tools.script.ScriptException;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** What the terminal asks of the target. To end a command, the terminal closes its side of the connection. */
public interface JobRequest {
    /** The duration of a command that has no limit. */
    long FOREVER = Long.MAX_VALUE;

    /** How long the command may last. */
    default long nanos() {
        return FOREVER;
    }

    /** Writes the command's name, and then what {@link #read} needs for it. */
    void write(DataOutput out) throws IOException;

    /** Runs in the target, on the session's thread. */
    Job start(TerminalLink terminal) throws IOException, ScriptException, ReflectiveOperationException;

    static JobRequest read(DataInput in) throws IOException {
        String name = in.readUTF();
        return switch (name) {
            case "find" -> FindRequest.read(in);
            case "hooks" -> new HooksRequest();
            case "remove" -> new RemoveRequest(Message.readText(in));
            case "trace" -> TraceRequest.read(in);
            case "run" -> RunRequest.read(in);
            default -> throw new IOException("unknown command " + name);
        };
    }
}
