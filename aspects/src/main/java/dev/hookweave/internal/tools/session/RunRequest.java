package dev.hookweave.internal.tools.session;

import dev.hookweave.internal.tools.script.ProgramClasses;
import dev.hookweave.internal.tools.script.ScriptException;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** Runs a source file. Its classes follow once the target has asked for them. */
public record RunRequest(String file, long nanos) implements JobRequest {
    static RunRequest read(DataInput in) throws IOException {
        return new RunRequest(Message.readText(in), in.readLong());
    }

    @Override
    public void write(DataOutput out) throws IOException {
        out.writeUTF("run");
        Message.writeText(file, out);
        out.writeLong(nanos);
    }

    @Override
    public Job start(TerminalLink terminal) throws IOException, ScriptException, ReflectiveOperationException {
        ProgramClasses program = ProgramClasses.behind(terminal.loadedClasses());
        return RunJob.start(file, new RunLoader(terminal.compile(program), program, terminal.outbox), terminal.outbox);
    }
}
