package dev.hookweave.internal.agent;

import dev.hookweave.internal.call.Linker;
import dev.hookweave.internal.link.Log;
import dev.hookweave.internal.session.Session;
import dev.hookweave.internal.weave.AgentWeaving;
import java.io.IOException;
import java.lang.instrument.Instrumentation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The agent's entry points. Start-up code avoids lambdas, streams and regular expressions: each costs milliseconds. */
public final class Agent {
    private Agent() {}

    /** Starts with the JVM. If the agent is given twice, the second's options add to the first's. */
    public static void premain(@Nullable String arguments, Instrumentation instrumentation) {
        Options options;
        try {
            options = Options.parse(arguments == null ? "" : arguments);
        } catch (IllegalArgumentException e) {
            stop(e.getMessage() + " " + Options.VALID);
            return;
        }
        if (isForbidden()) {
            // A program that asked for no hook runs as it would without the agent.
            if (options.makesHooks()) {
                stop(SecurityPolicy.remedy());
            } else {
                Log.line(SecurityPolicy.remedy());
            }
            return;
        }
        try {
            start(options, instrumentation);
            if (options.makesHooks()) {
                OptionHooks.beforeMain(options);
            }
        } catch (RuntimeException | LinkageError e) {
            stop(OptionFailure.describe(e));
        }
    }

    /** Starts in a running JVM, for the command line or with options. A failure never stops that JVM. */
    public static void agentmain(@Nullable String arguments, Instrumentation instrumentation) throws IOException {
        String text = arguments == null ? "" : arguments;
        if (isForbidden()) {
            throw new SecurityException(SecurityPolicy.remedy());
        }
        if (text.startsWith(Session.OPTION)) {
            Session.open(
                    text.substring(Session.OPTION.length()),
                    instrumentation,
                    () -> AgentWeaving.start(instrumentation, MainPackage.find(), List.of(), false, new Linker()));
            return;
        }
        Options options = Options.parse(text);
        start(options, instrumentation);
        if (options.makesHooks()) {
            OptionHooks.whileRunning(options, instrumentation);
        }
    }

    /** An exception from premain would abort the JVM with a page of native diagnostics. */
    static void stop(String cause) {
        Log.line(cause.replace('\n', ' ').replace('\r', ' '));
        System.exit(1);
    }

    private static void start(Options options, Instrumentation instrumentation) {
        AgentWeaving.start(instrumentation, MainPackage.find(), options.rules(), options.verbose(), new Linker());
    }

    @SuppressWarnings("removal") // JDK 17 still has a security manager.
    private static boolean isForbidden() {
        return System.getSecurityManager() != null && !SecurityPolicy.allowsAgent();
    }
}
