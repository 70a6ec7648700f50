package dev.hookweave.internal.agent;

import dev.hookweave.internal.call.Linker;
import dev.hookweave.internal.link.Log;
import dev.hookweave.internal.weave.AgentWeaving;
import java.lang.instrument.Instrumentation;
import java.lang.reflect.InvocationTargetException;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The agent's entry point. Start-up code avoids lambdas, streams and regular expressions: each costs milliseconds. */
public final class Agent {
    private static final Set<String> SETUPS_RUN = new HashSet<>();

    private Agent() {}

    /** Starts weaving. If the agent is given twice, the second's options add to the first's. */
    public static void premain(@Nullable String arguments, Instrumentation instrumentation) {
        Options options;
        try {
            options = Options.parse(arguments == null ? "" : arguments);
        } catch (IllegalArgumentException e) {
            stop(e.getMessage() + " " + Options.VALID);
            return;
        }
        AgentWeaving.start(instrumentation, MainPackage.find(), options.rules(), options.verbose(), new Linker());
        for (String setup : options.setups()) {
            if (SETUPS_RUN.add(setup)) {
                runSetup(setup);
            }
        }
    }

    private static void runSetup(String name) {
        String option = "setup=" + name;
        try {
            Class<?> type = Class.forName(name, true, ClassLoader.getSystemClassLoader());
            if (Runnable.class.isAssignableFrom(type)) {
                type.asSubclass(Runnable.class).getConstructor().newInstance().run();
            } else {
                stop(option + " does not implement Runnable. Put the hooks in its run() method.");
            }
        } catch (ClassNotFoundException e) {
            stop(option + " names no class on the class path. Add its directory or jar to -cp.");
        } catch (NoSuchMethodException | IllegalAccessException | InstantiationException e) {
            stop(option
                    + " cannot be instantiated. Make it a public class with a public constructor without parameters.");
        } catch (InvocationTargetException | ExceptionInInitializerError e) {
            stop(option, e.getCause() == null ? e : e.getCause());
        } catch (Throwable e) {
            stop(option, e);
        }
    }

    private static void stop(String option, Throwable failure) {
        StackTraceElement[] trace = failure.getStackTrace();
        StringBuilder line = new StringBuilder(option + " failed: " + failure);
        if (trace.length > 0) {
            line.append(" at ").append(trace[0]);
        }
        if (failure.getCause() != null) {
            line.append(", caused by ").append(failure.getCause());
        }
        stop(line.toString());
    }

    /** An exception from premain would abort the JVM with a page of native diagnostics. */
    private static void stop(String cause) {
        Log.line(cause.replace('\n', ' ').replace('\r', ' '));
        System.exit(1);
    }
}
