package dev.hookweave.internal.platform;

/**
 * Tells whether the JVM was started for a debugger, whose agent cannot be loaded later. Only the command line can
 * tell, as that agent may start after this one. The internals must have been provided before the first use.
 */
public final class Debugger {
    public static final boolean IS_ATTACHED = isOnCommandLine();

    private Debugger() {}

    private static boolean isOnCommandLine() {
        for (String argument : Internals.get().jvmArguments()) {
            if (argument.startsWith("-agentlib:jdwp")
                    || argument.startsWith("-Xrunjdwp")
                    || (argument.startsWith("-agentpath:") && argument.contains("jdwp"))) {
                return true;
            }
        }
        return false;
    }
}
