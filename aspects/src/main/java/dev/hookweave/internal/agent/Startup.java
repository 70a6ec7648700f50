package dev.hookweave.internal.agent;

import dev.hookweave.internal.platform.Log;
import dev.hookweave.internal.tools.session.Session;
import java.io.IOException;
import java.lang.instrument.Instrumentation;
import java.util.List;

/** Starts the agent where there is more to do than weave: with options, under a security manager, or after an attach. */
final class Startup {
    private Startup() {}

    static void beforeMain(String arguments, Instrumentation instrumentation) {
        Options options;
        try {
            options = Options.parse(arguments);
        } catch (IllegalArgumentException e) {
            Agent.stop(e.getMessage() + " " + Options.VALID);
            return;
        }
        if (!isForbidden()) {
            Agent.startWeaving(instrumentation, options.rules(), options.verbose());
            if (options.makesHooks()) {
                OptionHooks.beforeMain(options, instrumentation);
            }
        } else if (options.makesHooks()) {
            Agent.stop(SecurityPolicy.REMEDY);
        } else {
            Log.line(SecurityPolicy.REMEDY); // A program that asked for no hook runs as it would without the agent.
        }
    }

    static void whileRunning(String arguments, Instrumentation instrumentation) throws IOException {
        if (isForbidden()) {
            throw new SecurityException(SecurityPolicy.REMEDY);
        }
        if (arguments.startsWith(Session.OPTION)) {
            Session.open(
                    arguments.substring(Session.OPTION.length()),
                    instrumentation,
                    () -> Agent.startWeaving(instrumentation, List.of(), false));
            return;
        }
        Options options = Options.parse(arguments);
        if (options.aspects()) {
            throw new IllegalArgumentException(
                    "The option aspects acts as classes load, so it needs -javaagent. In a running JVM, use Hooks.aspect in a setup= file.");
        }
        Agent.startWeaving(instrumentation, options.rules(), options.verbose());
        if (options.makesHooks()) {
            OptionHooks.whileRunning(options, instrumentation);
        }
    }

    @SuppressWarnings("removal") // JDK 17 still has a security manager.
    private static boolean isForbidden() {
        return System.getSecurityManager() != null && !SecurityPolicy.allowsAgent();
    }
}
