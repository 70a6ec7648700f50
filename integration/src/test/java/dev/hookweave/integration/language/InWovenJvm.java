package dev.hookweave.integration.language;

import dev.hookweave.Invocation;
import dev.hookweave.integration.Jvm;
import java.lang.reflect.Method;
import java.util.List;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;

/**
 * Runs each test method in two forked JVMs under the agent, not in this one: first through the generic dispatcher,
 * then through the tuned one. All tests share the two JVMs. Of the classes that tests generate, those of
 * package {@code sample} are the user's own there, and those of package {@code library} are named by no option.
 */
final class InWovenJvm implements InvocationInterceptor {
    private static final String OPTIONS =
            "include=sample,fields=sample.fields,inherited=sample.inherited,calls=library.early.Devices.Sensor.sense";

    @Override
    public void interceptTestMethod(
            Invocation<Void> invocation, ReflectiveInvocationContext<Method> test, ExtensionContext context)
            throws Throwable {
        invocation.skip();
        Jvm woven = Jvm.plain().optimising().agent(OPTIONS);
        for (Jvm jvm : List.of(woven, woven.flags("-Dhookweave.internal.tuneAfter=0"))) {
            context.getRoot()
                    .getStore(Namespace.create(InWovenJvm.class))
                    .getOrComputeIfAbsent(jvm, Fork::new, Fork.class)
                    .run(test.getExecutable());
        }
    }
}
