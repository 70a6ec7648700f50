package dev.hookweave.junit;

import dev.hookweave.HookGroup;
import java.lang.StackWalker.StackFrame;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor.Invocation;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;
import org.junit.jupiter.api.extension.TestInstances;

/**
 * The hooks that constructors and initialisers have made on one thread, for a test or class that has not yet begun.
 * JUnit tells an extension nothing more of a test whose preparation fails, so they cannot wait for its end.
 */
final class Preparation {
    private static final ThreadLocal<@Nullable Preparation> CURRENT = new ThreadLocal<>();

    private final IdentityHashMap<Object, Lifetime> instances = new IdentityHashMap<>();
    private final Map<String, Lifetime> initialisers = new HashMap<>();
    private final List<StackRule> rules = new ArrayList<>();

    private Preparation() {}

    /**
     * Collects the hooks of initialisers that JUnit runs before it first calls a new extension: static ones, which it
     * runs to read a {@code @RegisterExtension} field, and the rest of the constructor that is creating the extension.
     */
    static void watchInitialisers() {
        List<String> creators = StackWalker.getInstance()
                .walk(stack -> stack.filter(Preparation::isInitialiser)
                        .map(StackFrame::getClassName)
                        .filter(name -> !name.equals(HookweaveExtension.class.getName()))
                        .toList());
        Preparation preparation = current();
        preparation.rules.add(new StackRule(stack -> preparation.initialiser(stack, creators)));
    }

    /** Creates a test instance with a lifetime of its own, which ends when JUnit drops it or else with the context. */
    static <T> T construct(
            Invocation<T> invocation, ReflectiveInvocationContext<Constructor<T>> call, ExtensionContext context)
            throws Throwable {
        Lifetime around = Lifetimes.of(context);
        Lifetime lifetime = new Lifetime(
                Lifetimes.name(context),
                call.getArguments().stream()
                        .filter(HookGroup.class::isInstance)
                        .map(HookGroup.class::cast)
                        .toList());
        try {
            Lifetimes.initialise(call.getTargetClass(), context);
            T instance = lifetime.run(invocation);
            around.include(instance, lifetime);
            current().instances.put(instance, lifetime);
            return instance;
        } catch (Throwable failure) {
            // The outer instances of a nested class were made for this one, and are dropped with it.
            finish(context, lifetime, List.of());
            lifetime.close();
            throw failure;
        }
    }

    /** The test or class begins or is skipped: it takes what was prepared for it, and abandoned instances end. */
    static void finish(ExtensionContext context) {
        List<Object> used =
                context.getTestInstances().map(TestInstances::getAllInstances).orElse(List.of());
        finish(context, Lifetimes.of(context), used);
    }

    private static void finish(ExtensionContext context, Lifetime heir, List<Object> used) {
        Preparation preparation = CURRENT.get();
        if (preparation == null) {
            return;
        }
        CURRENT.remove();
        for (int index = preparation.rules.size() - 1; index >= 0; index--) {
            preparation.rules.get(index).withdraw();
        }
        used.forEach(preparation.instances::remove);
        preparation.instances.values().forEach(Lifetime::close);
        // The initialisers of other classes ran for another extension, perhaps for all tests, and keep their hooks.
        for (Class<?> testClass : Lifetimes.testClasses(context)) {
            for (Class<?> type = testClass; type != null; type = type.getSuperclass()) {
                Lifetime initialiser = preparation.initialisers.get(type.getName());
                if (initialiser != null) {
                    heir.include(initialiser, initialiser);
                }
            }
        }
    }

    private @Nullable Lifetime initialiser(List<StackFrame> stack, List<String> creators) {
        String outermost = null;
        for (StackFrame frame : stack) {
            if (frame.getMethodName().equals("<clinit>")
                    || (isInitialiser(frame) && creators.contains(frame.getClassName()))) {
                outermost = frame.getClassName();
            }
        }
        return outermost == null ? null : initialisers.computeIfAbsent(outermost, Lifetime::new);
    }

    private static boolean isInitialiser(StackFrame frame) {
        return frame.getMethodName().startsWith("<");
    }

    private static Preparation current() {
        Preparation preparation = CURRENT.get();
        if (preparation == null) {
            preparation = new Preparation();
            CURRENT.set(preparation);
        }
        return preparation;
    }
}
