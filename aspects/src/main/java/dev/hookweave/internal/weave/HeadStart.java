package dev.hookweave.internal.weave;

import dev.hookweave.internal.jar.AgentJar;
import dev.hookweave.internal.link.Daemons;
import dev.hookweave.internal.link.ThreadState;

/**
 * Loads the weaver's classes on a second core, by weaving a small class for nothing, while the thread that registers the
 * JVM's first hook is still looking for its methods.
 */
final class HeadStart implements Runnable {
    private static final String SAMPLE = "dev/hookweave/internal/link/Outcome";

    private HeadStart() {}

    static void begin() {
        if (Runtime.getRuntime().availableProcessors() > 1) {
            Daemons.create("hookweave-head-start", new HeadStart()).start();
        }
    }

    @Override
    public void run() {
        try {
            ThreadState.current().busy = true;
            ClassWeaver.inspect(AgentJar.read(SAMPLE), new WovenClass(null, SAMPLE));
        } catch (Throwable theRegistrationWillMeetItToo) {
            // Nothing depends on this work.
        }
    }
}
