package dev.hookweave.internal.agent;

import dev.hookweave.internal.backend.agent.AgentWeaving;
import dev.hookweave.internal.backend.agent.scope.Rule;
import dev.hookweave.internal.call.Linker;
import dev.hookweave.internal.platform.InternalsLoader;
import dev.hookweave.internal.platform.Log;
import dev.hookweave.internal.spi.Names;
import dev.hookweave.internal.spi.Weaving;
import dev.hookweave.internal.tools.trace.Escapes;
import java.lang.instrument.Instrumentation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The agent's entry points. Start-up code avoids lambdas, streams and regular expressions: each costs milliseconds. The
 * JVM loads every class that this one throws, catches or names in a signature, so what a plain start does not need is
 * in {@link Startup}.
 */
public final class Agent {
    private Agent() {}

    /** Starts with the JVM. If the agent is given twice, the second's options add to the first's. */
    @SuppressWarnings("removal") // JDK 17 still has a security manager.
    public static void premain(@Nullable String arguments, Instrumentation instrumentation) {
        try {
            if (arguments == null && System.getSecurityManager() == null) {
                startWeaving(instrumentation, List.of(), false);
            } else {
                Startup.beforeMain(arguments == null ? "" : arguments, instrumentation);
            }
        } catch (RuntimeException | LinkageError e) {
            stop(OptionFailure.describe(e));
        }
    }

    /** Starts in a running JVM, for the command line or with options. A failure never stops that JVM. */
    public static void agentmain(@Nullable String arguments, Instrumentation instrumentation) throws Exception {
        // An attach can add java.instrument after the modules were resolved, and Hookweave's does not read it then.
        Agent.class.getModule().addReads(((Object) instrumentation).getClass().getModule());
        Startup.whileRunning(arguments == null ? "" : arguments, instrumentation);
    }

    static void startWeaving(Instrumentation instrumentation, List<Rule> rules, boolean verbose) {
        if (!Weaving.isInstalled()) {
            InternalsLoader.install(instrumentation, Names.HOOKS_FIELD, Names.CONSTRUCTOR_BODY);
        }
        AgentWeaving.start(instrumentation, rules, verbose, new Linker());
    }

    /** An exception from premain would abort the JVM with a page of native diagnostics. */
    static void stop(String cause) {
        Log.line(Escapes.oneLine(cause));
        System.exit(1);
    }
}
