package dev.hookweave.internal.backend.agent;

import dev.hookweave.internal.backend.agent.bytecode.ClassWeaver;
import dev.hookweave.internal.backend.agent.bytecode.WovenClass;
import dev.hookweave.internal.platform.AgentJar;
import dev.hookweave.internal.platform.Daemons;
import dev.hookweave.internal.platform.ThreadState;

/**
 * Loads the weaver's classes on a second core, by weaving a small class for nothing, while the thread that registers the
 * JVM's first hook is still looking for its methods.
 */
final class HeadStart implements Runnable {
    private static final String SAMPLE = "dev/hookweave/internal/spi/Outcome";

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
