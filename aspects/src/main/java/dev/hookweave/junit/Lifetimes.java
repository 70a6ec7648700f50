package dev.hookweave.junit;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;

/** Keeps one {@link Lifetime} for each test and each container, in JUnit's own store. */
final class Lifetimes {
    static final Namespace NAMESPACE = Namespace.create(Lifetimes.class);

    private Lifetimes() {}

    static Lifetime of(ExtensionContext context) {
        // A store also answers with its parents' values, so the key has to tell a test from its class.
        return context.getStore(NAMESPACE)
                .getOrComputeIfAbsent(context.getUniqueId(), id -> new Lifetime(name(context)), Lifetime.class);
    }

    static void end(ExtensionContext context) {
        // It stays in the store, where a test that outlives its timeout finds that it has ended.
        Lifetime lifetime = context.getStore(NAMESPACE).get(context.getUniqueId(), Lifetime.class);
        if (lifetime != null) {
            lifetime.close();
        }
    }

    /** Ends a test instance's lifetime. Which of the enclosing contexts created it depends on JUnit's settings. */
    static void release(ExtensionContext context, Object instance) {
        for (ExtensionContext around : outwardFrom(context)) {
            Lifetime lifetime = around.getStore(NAMESPACE).get(around.getUniqueId(), Lifetime.class);
            if (lifetime != null) {
                lifetime.release(instance);
            }
        }
    }

    /** Runs a test class's static initialiser now, as its hooks must outlast whichever part of it would come first. */
    static void initialise(Class<?> type, ExtensionContext context) throws Throwable {
        ExtensionContext outermost = context;
        for (ExtensionContext around : outwardFrom(context)) {
            if (around.getTestClass().orElse(null) == type) {
                outermost = around;
            }
        }
        of(outermost).run(() -> Class.forName(type.getName(), true, type.getClassLoader()));
    }

    /** The context and those that enclose it. */
    static List<ExtensionContext> outwardFrom(ExtensionContext context) {
        return Stream.iterate(
                        context, Objects::nonNull, inner -> inner.getParent().orElse(null))
                .toList();
    }

    /** The test class and those that enclose it. */
    static List<Class<?>> testClasses(ExtensionContext context) {
        return outwardFrom(context).stream()
                .<Class<?>>flatMap(around -> around.getTestClass().stream())
                .distinct()
                .toList();
    }

    static String name(ExtensionContext context) {
        return context.getParent()
                .filter(parent -> parent.getParent().isPresent())
                .map(parent -> name(parent) + " > " + context.getDisplayName())
                .orElseGet(context::getDisplayName);
    }
}
