package dev.hookweave.aspectj;

import dev.hookweave.Interceptor;
import dev.hookweave.internal.advice.LinkingLoader;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.aopalliance.intercept.MethodInterceptor;

/**
 * Runs AOP Alliance interceptors, such as Spring's and Guice's, as hooks. Only a program that uses this class needs
 * those interfaces on its class path.
 *
 * <pre>{@code
 * Hooks.on(ledger).method("transfer").around(AopAlliance.adapt(transactionInterceptor));
 * }</pre>
 */
public final class AopAlliance {
    private static final String INTERFACE = "org.aopalliance.intercept.MethodInterceptor";

    private AopAlliance() {}

    /**
     * Returns an interceptor for {@code around} or {@code replace}. What the given one writes to the array from {@code
     * getArguments()} holds when it proceeds. Constructors and fields pass through without it.
     */
    @SuppressWarnings("unchecked")
    public static Interceptor<Object> adapt(MethodInterceptor interceptor) {
        // The interface is found from the object, because Hookweave's own class loader may not see it.
        Object given = Objects.requireNonNull((Object) interceptor, "interceptor");
        Deque<Class<?>> types = new ArrayDeque<>(List.of(given.getClass()));
        while (!types.element().getName().equals(INTERFACE)) {
            Class<?> type = types.remove();
            Collections.addAll(types, type.getInterfaces());
            if (type.getSuperclass() != null) {
                types.add(type.getSuperclass());
            }
        }
        return (Interceptor<Object>) LinkingLoader.create(types.element(), "AllianceInterceptor", given);
    }
}
