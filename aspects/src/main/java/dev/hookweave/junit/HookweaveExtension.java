package dev.hookweave.junit;

import dev.hookweave.HookGroup;
import dev.hookweave.Invocation;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.AfterTestExecutionCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.DynamicTestInvocationContext;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;
import org.junit.jupiter.api.extension.TestInstancePreDestroyCallback;
import org.junit.jupiter.api.extension.TestTemplateInvocationContext;
import org.junit.jupiter.api.extension.TestTemplateInvocationContextProvider;

/**
 * Closes each test's hooks when it ends, pass or fail. Name it in {@code @ExtendWith}; its methods are JUnit's to call.
 *
 * <p>A test owns the hooks made through its {@link HookGroup} parameter, on any thread, and those that its own thread
 * makes through plain {@code Hooks}, also from inside a callback. Hooks from {@code @BeforeEach} last until after
 * {@code @AfterEach}, hooks from {@code @BeforeAll} until after {@code @AfterAll}, and hooks from a constructor as
 * long as the test instance. Those from an argument factory last until its last invocation has run. Under parallel
 * execution, one test's clean-up never touches another's hooks. A test that outlives its timeout can add no more.
 *
 * <p>In a JVM that has neither the agent nor AspectJ's weaver, it calls {@link dev.hookweave.Hooks#attach}. If that is
 * refused, each test fails with a {@link dev.hookweave.HookException} that gives the cause and the lines to add to the build.
 */
public final class HookweaveExtension
        implements ParameterResolver,
                BeforeAllCallback,
                BeforeEachCallback,
                AfterTestExecutionCallback,
                AfterEachCallback,
                AfterAllCallback,
                TestInstancePreDestroyCallback,
                TestTemplateInvocationContextProvider,
                InvocationInterceptor {
    /** For JUnit, or for a {@code @RegisterExtension} field. The extension holds no state. */
    public HookweaveExtension() {
        AgentCheck.attachIfNeeded();
        Preparation.watchInitialisers();
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == HookGroup.class;
    }

    @Override
    public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getDeclaringExecutable() instanceof Constructor
                ? new HookGroup(Lifetimes.name(context))
                : Lifetimes.of(context).group();
    }

    @Override
    public void beforeAll(ExtensionContext context) {
        Preparation.finish(context);
        if (Template.isClassTemplate(context)) {
            Template.begin(context);
        }
    }

    /** Provides no invocation: being asked is how an extension learns that a parameterized test begins. */
    @Override
    public boolean supportsTestTemplate(ExtensionContext context) {
        Preparation.finish(context);
        Template.begin(context);
        return false;
    }

    @Override
    public Stream<TestTemplateInvocationContext> provideTestTemplateInvocationContexts(ExtensionContext context) {
        return Stream.empty();
    }

    @Override
    public void beforeEach(ExtensionContext context) {
        Preparation.finish(context);
        Template.testBegins(context);
        Lifetimes.of(context).enter();
    }

    /** Gates let go ahead of {@code @AfterEach}, which may wait for their threads. */
    @Override
    public void afterTestExecution(ExtensionContext context) {
        Lifetimes.of(context).owner.letGo();
    }

    @Override
    public void afterEach(ExtensionContext context) {
        Lifetimes.end(context);
        if (context.getExecutionException().isEmpty()) {
            AgentCheck.require();
        }
    }

    @Override
    public void afterAll(ExtensionContext context) {
        Lifetimes.end(context);
    }

    @Override
    public void preDestroyTestInstance(ExtensionContext context) {
        Preparation.finish(context);
        TestInstancePreDestroyCallback.preDestroyTestInstances(context, test -> Lifetimes.release(context, test));
    }

    @Override
    public <T> T interceptTestClassConstructor(
            Invocation<T> invocation, ReflectiveInvocationContext<Constructor<T>> call, ExtensionContext context)
            throws Throwable {
        return Preparation.construct(invocation, call, context);
    }

    @Override
    public void interceptDynamicTest(
            Invocation<@Nullable Void> invocation, DynamicTestInvocationContext call, ExtensionContext context)
            throws Throwable {
        try {
            Lifetimes.of(context).run(invocation);
        } finally {
            Lifetimes.end(context);
        }
    }

    // @Timeout can move any of the methods below to a thread of its own, which beforeEach has not seen.

    @Override
    public void interceptBeforeAllMethod(
            Invocation<@Nullable Void> invocation, ReflectiveInvocationContext<Method> call, ExtensionContext context)
            throws Throwable {
        Lifetimes.of(context).run(invocation);
    }

    @Override
    public void interceptBeforeEachMethod(
            Invocation<@Nullable Void> invocation, ReflectiveInvocationContext<Method> call, ExtensionContext context)
            throws Throwable {
        Lifetimes.of(context).run(invocation);
    }

    @Override
    public void interceptTestMethod(
            Invocation<@Nullable Void> invocation, ReflectiveInvocationContext<Method> call, ExtensionContext context)
            throws Throwable {
        Lifetimes.of(context).run(invocation);
    }

    @Override
    public void interceptTestTemplateMethod(
            Invocation<@Nullable Void> invocation, ReflectiveInvocationContext<Method> call, ExtensionContext context)
            throws Throwable {
        Lifetimes.of(context).run(invocation);
    }

    @Override
    public <T extends @Nullable Object> T interceptTestFactoryMethod(
            Invocation<T> invocation, ReflectiveInvocationContext<Method> call, ExtensionContext context)
            throws Throwable {
        return Lifetimes.of(context).run(invocation);
    }

    @Override
    public void interceptAfterEachMethod(
            Invocation<@Nullable Void> invocation, ReflectiveInvocationContext<Method> call, ExtensionContext context)
            throws Throwable {
        Lifetimes.of(context).run(invocation);
    }

    @Override
    public void interceptAfterAllMethod(
            Invocation<@Nullable Void> invocation, ReflectiveInvocationContext<Method> call, ExtensionContext context)
            throws Throwable {
        Lifetimes.of(context).run(invocation);
    }
}
