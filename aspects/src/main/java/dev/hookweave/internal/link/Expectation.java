package dev.hookweave.internal.link;

import java.util.Set;

/**
 * A class-wide hook's claim on implementations that are yet to be loaded. It holds names only, so it keeps no class alive.
 *
 * @param type the hooked type's binary name; for a pointcut, a package with a final dot
 * @param methods each as {@link Descriptors#nameAndArity}
 * @param origin where the hook was registered
 */
public record Expectation(String type, Set<String> methods, String origin) {
    /** Warns, once, if this is a pointcut's claim on the package of a class that no option includes. */
    public void warnIfLeftOut(String className, Outcome outcome) {
        if (isOnPackage() && className.startsWith(type) && outcome.status() == Outcome.Status.NOT_INCLUDED) {
            String name = type.substring(0, type.length() - 1);
            Log.once("warning: the pointcut registered at " + origin + " passes over classes in " + name
                    + " that no agent option includes. Add include=" + name + " to the agent's options.");
        }
    }

    public boolean isOnPackage() {
        return type.endsWith(".");
    }
}
