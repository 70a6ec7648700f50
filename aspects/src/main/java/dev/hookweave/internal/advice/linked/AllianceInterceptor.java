package dev.hookweave.internal.advice.linked;

import dev.hookweave.Interceptor;
import dev.hookweave.Invocation;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Method;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.jspecify.annotations.Nullable;

/** An AOP Alliance interceptor as a hook. */
public final class AllianceInterceptor implements Interceptor<Object> {
    private final MethodInterceptor interceptor;

    public AllianceInterceptor(MethodInterceptor interceptor) {
        this.interceptor = interceptor;
    }

    @Override
    public @Nullable Object intercept(Invocation<Object> call) throws Throwable {
        // Such an interceptor knows only methods, and a pointcut may also have selected constructors.
        return call.member() instanceof Method method ? interceptor.invoke(new Adapted(call, method)) : call.proceed();
    }

    private static final class Adapted implements MethodInvocation {
        private final Invocation<Object> call;
        private final Method method;

        /** The interceptor changes arguments by writing to this array. */
        private volatile Object @Nullable [] arguments;

        Adapted(Invocation<Object> call, Method method) {
            this.call = call;
            this.method = method;
        }

        @Override
        public synchronized Object[] getArguments() {
            Object[] known = arguments;
            if (known == null) {
                known = call.args().toArray();
                arguments = known;
            }
            return known;
        }

        @Override
        public @Nullable Object proceed() throws Throwable {
            Object[] changed = arguments;
            return changed == null ? call.proceed() : call.proceedWith(changed);
        }

        @Override
        public @Nullable Object getThis() {
            return call.self();
        }

        @Override
        public Method getMethod() {
            return method;
        }

        @Override
        public AccessibleObject getStaticPart() {
            return method;
        }
    }
}
