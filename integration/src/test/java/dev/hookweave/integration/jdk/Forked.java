package dev.hookweave.integration.jdk;

import dev.hookweave.Invocation;
import dev.hookweave.integration.Jvm;
import dev.hookweave.integration.language.Fork;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.lang.reflect.Method;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;

/** Runs each test method in a forked JVM under the agent. Classes that ask for the same JVM share it. */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@ExtendWith(Forked.Interceptor.class)
public @interface Forked {
    String options() default "";

    String[] libraries() default {};

    /** Hands the test to the fork. */
    final class Interceptor implements InvocationInterceptor {
        @Override
        public void interceptTestMethod(
                Invocation<Void> invocation, ReflectiveInvocationContext<Method> test, ExtensionContext context)
                throws Throwable {
            invocation.skip();
            Forked forked = test.getTargetClass().getAnnotation(Forked.class);
            Jvm jvm = Jvm.plain()
                    .optimising()
                    .flags("-Xmx256m", "-XX:+UnlockDiagnosticVMOptions", "-XX:+BytecodeVerificationLocal")
                    .agent(forked.options())
                    .libraries(forked.libraries());
            context.getRoot()
                    .getStore(Namespace.create(Forked.class))
                    .getOrComputeIfAbsent(jvm, Fork::new, Fork.class)
                    .run(test.getExecutable());
        }
    }
}
