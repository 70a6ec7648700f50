package dev.hookweave.internal.agent;

import java.security.AllPermission;
import java.security.CodeSource;
import java.security.ProtectionDomain;
import java.security.cert.Certificate;

/**
 * What the agent needs from a security manager. A hook can change what any method does, a permission check included,
 * and the agent works on the stack of whichever code loads or calls a class. So all code needs every permission.
 */
@SuppressWarnings("removal") // JDK 17 still has a security manager.
final class SecurityPolicy {
    static final String REMEDY =
            "The agent is off, because the security manager restricts the program, and a hook could"
                    + " lift any restriction. To allow it, add this to the policy file that -Djava.security.policy names:"
                    + " grant { permission java.security.AllPermission; };";

    private SecurityPolicy() {}

    /** Asked before any work, so that a refusal never leaves the agent half started. */
    static boolean allowsAgent() {
        try {
            ProtectionDomain[] anyCode = {
                new ProtectionDomain(new CodeSource(null, (Certificate[]) null), null, null, null)
            };
            System.getSecurityManager()
                    .checkPermission(new AllPermission(), new java.security.AccessControlContext(anyCode));
            return true;
        } catch (SecurityException e) {
            return false;
        }
    }
}
