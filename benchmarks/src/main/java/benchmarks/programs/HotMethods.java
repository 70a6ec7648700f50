package benchmarks.programs;

import static net.bytebuddy.matcher.ElementMatchers.named;

import benchmarks.ServerThreads;
import benchmarks.Tally;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.matcher.Matchers;
import dev.hookweave.Hooks;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.bytebuddy.ByteBuddy;
import net.bytebuddy.dynamic.DynamicType;
import net.bytebuddy.dynamic.loading.ClassLoadingStrategy;
import net.bytebuddy.dynamic.scaffold.MethodGraph.Compiler.ForDeclaredMethods;
import net.bytebuddy.implementation.FixedValue;
import net.bytebuddy.implementation.Implementation;
import net.bytebuddy.implementation.MethodCall;
import net.bytebuddy.implementation.StubMethod;
import org.aopalliance.intercept.MethodInterceptor;

/**
 * Intercepts 10,000 methods with the {@link Tool} that the argument names, and makes each hot on pool threads. Prints
 * how far the metaspace has grown since their classes were loaded, and since the first call of each.
 */
public final class HotMethods {
    public enum Tool {
        HOOKWEAVE,
        GUICE
    }

    private static final int CLASSES = 100;
    private static final int METHODS_IN_A_CLASS = 100;
    private static final int CALLS = 250;

    private HotMethods() {}

    public static void main(String[] args) throws ReflectiveOperationException {
        Tool tool = Tool.valueOf(args[0]);
        List<Class<? extends Runnable>> types = IntStream.rangeClosed(0, CLASSES)
                .<Class<? extends Runnable>>mapToObj(HotMethods::generate)
                .toList();
        makeHot(intercept(tool, types.subList(CLASSES, CLASSES + 1))); // The tool's own classes do not count.
        long loaded = metaspace();
        List<Runnable> objects = intercept(tool, types.subList(0, CLASSES));
        callEach(objects);
        long intercepted = metaspace();
        makeHot(objects);
        long hot = metaspace();
        System.out.println("all=" + (hot - loaded));
        System.out.println("heating=" + (hot - intercepted));
        callEach(objects);
    }

    private static List<Runnable> intercept(Tool tool, List<Class<? extends Runnable>> types)
            throws ReflectiveOperationException {
        return tool == Tool.GUICE ? UnderGuice.objects(types) : UnderHookweave.objects(types);
    }

    private static void makeHot(List<Runnable> objects) {
        for (int i = 0; i < CALLS; i++) {
            ServerThreads.onNext(() -> callEach(objects));
        }
    }

    private static void callEach(List<Runnable> objects) {
        Tally.expect((long) objects.size() * METHODS_IN_A_CLASS, () -> objects.forEach(Runnable::run));
    }

    /** A class whose {@code run} calls each of its other methods. */
    private static Class<? extends Runnable> generate(int number) {
        DynamicType.Builder<Runnable> type =
                new ByteBuddy().subclass(Runnable.class).name("generated.Hot" + number);
        Implementation run = StubMethod.INSTANCE;
        for (int i = 1; i < METHODS_IN_A_CLASS; i++) {
            type = type.defineMethod("echo" + i, int.class, Modifier.PUBLIC)
                    .withParameters(int.class)
                    .intercept(FixedValue.argument(0));
            run = MethodCall.invoke(named("echo" + i), ForDeclaredMethods.INSTANCE)
                    .with(i)
                    .andThen(run);
        }
        return type.method(named("run"))
                .intercept(run)
                .make()
                .load(HotMethods.class.getClassLoader(), ClassLoadingStrategy.Default.WRAPPER_PERSISTENT)
                .getLoaded();
    }

    private static long metaspace() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getName().equals("Metaspace"))
                .findFirst()
                .orElseThrow()
                .getUsage()
                .getUsed();
    }

    private static final class UnderHookweave {
        static List<Runnable> objects(List<Class<? extends Runnable>> types) throws ReflectiveOperationException {
            List<Runnable> objects = new ArrayList<>();
            for (Class<? extends Runnable> type : types) {
                Hooks.onAll(type).allMethods().around(call -> {
                    Tally.add(1);
                    return call.proceed();
                });
                objects.add(type.getConstructor().newInstance());
            }
            return objects;
        }
    }

    private static final class UnderGuice {
        static List<Runnable> objects(List<Class<? extends Runnable>> types) {
            MethodInterceptor interceptor = call -> {
                Tally.add(1);
                return call.proceed();
            };
            Injector injector = Guice.createInjector(binder -> binder.bindInterceptor(
                    Matchers.any(), method -> types.contains(method.getDeclaringClass()), interceptor));
            return types.stream().<Runnable>map(injector::getInstance).toList();
        }
    }
}
