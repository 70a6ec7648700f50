package dev.hookweave.internal.tools.session;

/** A command at work in the target. Only the session's thread calls it. */
public interface Job {
    /** Whether it has come to an end of its own. */
    boolean isFinished();

    /** Removes its hooks, and returns the command's exit code. */
    int stop();
}
