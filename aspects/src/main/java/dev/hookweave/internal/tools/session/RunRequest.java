package dev.hookweave.internal.tools.session;

import dev.hookweave.internal.tools.script.LinkCheck;
import dev.hookweave.internal.tools.script.ProgramClasses;
import dev.hookweave.internal.tools.script.ScriptException;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Map;

/**
 * Runs a source file. Its classes follow once the target has asked for them.
 *
 * @param loader a part of one class loader's description, or empty for all loaders
 * @param name what it is called once it has detached, or empty if it ends with the command
 */
public record RunRequest(String file, String loader, String name, long nanos) implements JobRequest {
    static RunRequest read(DataInput in) throws IOException {
        return new RunRequest(Message.readText(in), Message.readText(in), Message.readText(in), in.readLong());
    }

    @Override
    public void write(DataOutput out) throws IOException {
        out.writeUTF("run");
        Message.writeText(file, out);
        Message.writeText(loader, out);
        Message.writeText(name, out);
        out.writeLong(nanos);
    }

    @Override
    public Job start(TerminalLink terminal) throws IOException, ScriptException, ReflectiveOperationException {
        ProgramClasses all = ProgramClasses.behind(terminal.loadedClasses());
        ProgramClasses program = loader.isEmpty() ? all : all.seenBy(loader);
        Map<String, byte[]> classes = terminal.compile(program);
        if (loader.isEmpty()) {
            LinkCheck.requireOneClassForEachName(
                    classes,
                    program,
                    "The file",
                    "To reach them all, use Hooks.onAll(\"%s\"). To choose one, give run --loader a part of its description:");
        } else {
            LinkCheck.requireEveryName(classes, program);
        }
        RunLoader script = new RunLoader(file, classes, program, terminal.outbox);
        return new RunJob(ScriptRun.start(this, script, program.firstLoader(), terminal.outbox), terminal.outbox);
    }

    boolean detaches() {
        return !name.isEmpty();
    }
}
