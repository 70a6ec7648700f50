package dev.hookweave.internal.agent;

import java.net.URL;
import java.security.AllPermission;

/** What the agent needs from a security manager. Code that rewrites classes can do anything, so it asks for that. */
final class SecurityPolicy {
    private SecurityPolicy() {}

    /** Asked before any work, so that a refusal never leaves the agent half started. */
    @SuppressWarnings("removal")
    static boolean allowsAgent() {
        try {
            System.getSecurityManager().checkPermission(new AllPermission());
            return true;
        } catch (SecurityException e) {
            return false;
        }
    }

    static String remedy() {
        return "The agent is off, because the security manager forbids it. Add this to the policy file that"
                + " -Djava.security.policy names: grant codeBase \"" + jar()
                + "\" { permission java.security.AllPermission; };";
    }

    /** Asking for the code source would need a permission; any class may find its own resources. */
    private static String jar() {
        URL own = SecurityPolicy.class.getResource("SecurityPolicy.class");
        int end = own == null ? -1 : own.getPath().lastIndexOf("!/");
        return own == null || end < 0
                ? "file:/path/to/hookweave.jar"
                : own.getPath().substring(0, end);
    }
}
