package dev.hookweave.junit;

import java.lang.StackWalker.StackFrame;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * A parameterized test or class while it runs. It owns the hooks of its argument factories, and gives those made before
 * and after one invocation of a class to that invocation.
 *
 * <p>The callbacks around such an invocation came with JUnit 5.13, and an extension that implemented them would not
 * load on earlier versions. So they are recognised on the stack, by name.
 */
final class Template {
    private final Thread thread = Thread.currentThread();
    private final Lifetime whole;
    private final String name;

    /** Only the template's own thread uses it. */
    private @Nullable Lifetime invocation;

    private Template(ExtensionContext context) {
        this.whole = Lifetimes.of(context);
        this.name = Lifetimes.name(context);
    }

    static boolean isClassTemplate(ExtensionContext context) {
        return context.getUniqueId().matches(".*/\\[(nested-)?class-template:[^/]*");
    }

    static void begin(ExtensionContext context) {
        for (Class<?> type : Lifetimes.testClasses(context)) {
            try {
                Lifetimes.initialise(type, context);
            } catch (Throwable failure) {
                throw new ExtensionConfigurationException("Could not initialise " + type.getName(), failure);
            }
        }
        Template template = context.getStore(Lifetimes.NAMESPACE)
                .getOrComputeIfAbsent(key(context), key -> new Template(context), Template.class);
        template.whole.enter(template::choose);
    }

    /** A test is the first that the extension hears of the invocations around it. */
    static void testBegins(ExtensionContext test) {
        List<ExtensionContext> contexts = Lifetimes.outwardFrom(test);
        for (int depth = 2; depth < contexts.size(); depth++) {
            ExtensionContext around = contexts.get(depth);
            Template template = around.getStore(Lifetimes.NAMESPACE).get(key(around), Template.class);
            if (template != null && template.thread == Thread.currentThread()) {
                Lifetimes.of(contexts.get(depth - 1)).include(template, template.invocation());
            }
        }
    }

    private @Nullable Lifetime choose(List<StackFrame> stack) {
        if (StackRule.isInside(stack, "postProcessTestInstance")) {
            return null; // Here Spring and its like start an application, which they keep for later test classes.
        }
        return StackRule.isInside(stack, "beforeClassTemplateInvocation")
                        || StackRule.isInside(stack, "afterClassTemplateInvocation")
                ? invocation()
                : whole;
    }

    private Lifetime invocation() {
        if (invocation == null || invocation.hasEnded()) {
            invocation = new Lifetime(name);
            whole.include(this, invocation);
        }
        return invocation;
    }

    private static Object key(ExtensionContext context) {
        return List.of(Template.class, context.getUniqueId());
    }
}
