package dev.hookweave.junit;

import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;

/** Keeps one {@link Lifetime} for each test and each class, in JUnit's own store. */
final class Lifetimes {
    private static final Namespace NAMESPACE = Namespace.create(Lifetimes.class);
    private static final String LEAVE = "leave";

    private Lifetimes() {}

    /** Every use of the extension passes here first, so this is where a missing agent fails the test. */
    static Lifetime of(ExtensionContext context) {
        AgentCheck.require();
        // A store also answers with its parents' values, so the key has to tell a test from its class.
        return context.getStore(NAMESPACE)
                .getOrComputeIfAbsent(context.getUniqueId(), id -> new Lifetime(name(context)), Lifetime.class);
    }

    /** Lets the test own what this thread hooks from now until {@link #end}. */
    static void enter(ExtensionContext test) {
        test.getStore(NAMESPACE).put(LEAVE, of(test).enter());
    }

    static void end(ExtensionContext context) {
        Runnable leave = context.getStore(NAMESPACE).remove(LEAVE, Runnable.class);
        if (leave != null) {
            leave.run();
        }
        Lifetime lifetime = context.getStore(NAMESPACE).remove(context.getUniqueId(), Lifetime.class);
        if (lifetime != null) {
            lifetime.end();
        }
    }

    /** Ends a test instance's lifetime. Which of the enclosing contexts created it depends on JUnit's settings. */
    static void release(ExtensionContext context, Object instance) {
        Lifetime lifetime = context.getStore(NAMESPACE).get(context.getUniqueId(), Lifetime.class);
        if (lifetime != null) {
            lifetime.release(instance);
        }
        context.getParent().ifPresent(parent -> release(parent, instance));
    }

    static String name(ExtensionContext context) {
        return context.getParent()
                .filter(parent -> parent.getParent().isPresent())
                .map(parent -> name(parent) + " > " + context.getDisplayName())
                .orElseGet(context::getDisplayName);
    }
}
