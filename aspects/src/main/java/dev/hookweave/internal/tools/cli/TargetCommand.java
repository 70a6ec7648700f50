package dev.hookweave.internal.tools.cli;

import picocli.CommandLine.Parameters;

/** A command whose first word names the JVM that it works in. */
abstract class TargetCommand implements Subcommand {
    @Parameters(
            index = "0",
            paramLabel = "PID",
            converter = Numbers.Positive.class,
            description = "The JVM's process id, as \"list\" shows it.")
    long pid;
}
