package benchmarks.jmh;

import static java.util.Objects.requireNonNull;
import static net.bytebuddy.matcher.ElementMatchers.named;

import benchmarks.Tally;
import benchmarks.byteman.Rules;
import benchmarks.subject.Adder;
import benchmarks.textbook.AroundAspect;
import com.google.inject.Guice;
import com.google.inject.matcher.Matchers;
import java.util.function.Supplier;
import net.bytebuddy.ByteBuddy;
import net.bytebuddy.asm.Advice;
import net.bytebuddy.dynamic.loading.ClassReloadingStrategy;
import org.aopalliance.intercept.MethodInterceptor;
import org.springframework.aop.aspectj.annotation.AspectJProxyFactory;
import org.springframework.aop.framework.ProxyFactory;

/** The other ways to count the calls of the trivial method, each in its fastest form. */
final class Peers {
    private Peers() {}

    static MethodInterceptor counting() {
        return call -> {
            Tally.add(1);
            return call.proceed();
        };
    }

    static MethodInterceptor changing() {
        return call -> {
            Tally.add(1);
            return (Integer) requireNonNull(call.proceed()) + (Integer) requireNonNull(call.getArguments()[0]);
        };
    }

    static Supplier<Adder> guice(MethodInterceptor interceptor) {
        return Guice.createInjector(binder -> binder.bindInterceptor(
                        Matchers.only(Adder.class), method -> method.getName().equals("add"), interceptor))
                .getProvider(Adder.class)::get;
    }

    /** Frozen, which is Spring's fastest form: the chain is fixed when the proxy is made. */
    static Adder spring() {
        ProxyFactory factory = new ProxyFactory(new Adder());
        factory.setProxyTargetClass(true);
        factory.addAdvice(counting());
        factory.setFrozen(true);
        return (Adder) factory.getProxy();
    }

    static Adder springAspect() {
        AspectJProxyFactory factory = new AspectJProxyFactory(new Adder());
        factory.setProxyTargetClass(true);
        factory.addAspect(new AroundAspect());
        factory.setFrozen(true);
        return factory.getProxy();
    }

    static Adder byteman() throws Exception {
        Rules.count(Adder.class, "add");
        return new Adder();
    }

    static Adder byteBuddy() {
        new ByteBuddy()
                .redefine(Adder.class)
                .visit(Advice.to(Inlined.class).on(named("add")))
                .make()
                .load(Adder.class.getClassLoader(), ClassReloadingStrategy.fromInstalledAgent());
        return new Adder();
    }

    static final class Inlined {
        private Inlined() {}

        @Advice.OnMethodEnter
        static void count() {
            Tally.add(1);
        }
    }
}
