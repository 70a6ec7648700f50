package dev.hookweave.internal.tools.cli;

import dev.hookweave.internal.tools.attach.AttachException;
import dev.hookweave.internal.tools.script.ScriptException;
import java.io.IOException;
import java.io.PrintStream;

/** One command of the jar, whose fields picocli has filled in from the words. */
interface Subcommand {
    /** Runs to its end, and returns the exit code. */
    int execute(PrintStream out, PrintStream err)
            throws AttachException, ScriptException, IOException, InterruptedException;
}
