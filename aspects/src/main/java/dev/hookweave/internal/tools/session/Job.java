package dev.hookweave.internal.tools.session;

/** A command at work in the target. Only the session's thread calls it. */
public interface Job {
    /** For a command that has done all its work at its start. */
    static Job done() {
        return new Job() {
            @Override
            public boolean isFinished() {
                return true;
            }

            @Override
            public int stop() {
                return 0;
            }
        };
    }

    /** Whether it has come to an end of its own. */
    boolean isFinished();

    /** Removes its hooks unless it detaches, and returns the command's exit code. */
    int stop();
}
