package benchmarks.jmh;

import static java.util.Objects.requireNonNull;
import static net.bytebuddy.matcher.ElementMatchers.named;

import benchmarks.Tally;
import benchmarks.byteman.Rules;
import benchmarks.subject.Adder;
import benchmarks.textbook.ArgumentAspect;
import benchmarks.textbook.AroundAspect;
import com.google.inject.Guice;
import com.google.inject.Provider;
import com.google.inject.matcher.Matchers;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.IntConsumer;
import net.bytebuddy.ByteBuddy;
import net.bytebuddy.asm.Advice;
import net.bytebuddy.dynamic.loading.ClassReloadingStrategy;
import org.aopalliance.intercept.MethodInterceptor;
import org.mockito.Mockito;
import org.springframework.aop.aspectj.annotation.AspectJProxyFactory;
import org.springframework.aop.framework.ProxyFactory;

/** The other ways to read the trivial method's first argument and add it to the counter. */
final class Peers {
    private Peers() {}

    static Adder listeners() {
        Listened adder = new Listened();
        adder.listeners.add(Tally::add);
        return adder;
    }

    static Provider<Adder> guice() {
        return Guice.createInjector(binder -> binder.bindInterceptor(
                        Matchers.only(Adder.class), method -> method.getName().equals("add"), interceptor()))
                .getProvider(Adder.class);
    }

    /** Frozen, which is Spring's fastest form: the chain is fixed when the proxy is made. */
    static Adder spring() {
        ProxyFactory factory = new ProxyFactory(new Adder());
        factory.setProxyTargetClass(true);
        factory.addAdvice(interceptor());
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

    static Adder stockAspectSwitchedOff() {
        ArgumentAspect.enabled = false;
        return new Adder();
    }

    static Adder byteman() throws Exception {
        Rules.count(Adder.class, "add", "$1");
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

    /** Stub-only, or the spy would fill the heap with its record of the calls. */
    static Adder mockito() {
        return Mockito.mock(
                Adder.class,
                Mockito.withSettings().spiedInstance(new Adder()).stubOnly().defaultAnswer(call -> {
                    Tally.add(call.getArgument(0, Integer.class));
                    return call.callRealMethod();
                }));
    }

    private static MethodInterceptor interceptor() {
        return call -> {
            Tally.add((Integer) requireNonNull(call.getArguments()[0]));
            return call.proceed();
        };
    }

    private static final class Listened extends Adder {
        final List<IntConsumer> listeners = new CopyOnWriteArrayList<>();

        @Override
        public int add(int left, int right) {
            for (IntConsumer listener : listeners) {
                listener.accept(left);
            }
            return super.add(left, right);
        }
    }

    static final class Inlined {
        private Inlined() {}

        @Advice.OnMethodEnter
        static void count(@Advice.Argument(0) int left) {
            Tally.add(left);
        }
    }
}
