package benchmarks.programs;

import benchmarks.Tally;
import benchmarks.subject.Adder;
import dev.hookweave.Callback;
import dev.hookweave.Hooks;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.aopalliance.intercept.MethodInterceptor;
import org.springframework.aop.framework.ProxyFactory;

/**
 * Gives many objects one shared callback, with the {@link Tool} that the argument names. Prints the live heap that this
 * adds for one object, and the time. The objects exist beforehand and the handles are dropped, so neither counts.
 */
@SuppressWarnings("UnnecessaryLambda") // The one shared callback is the point.
public final class OneMoreObject {
    public enum Tool {
        HOOKWEAVE,
        SPRING
    }

    private static final int WEIGHED = 100_000;
    private static final int BATCH = 10_000;

    private OneMoreObject() {}

    public static void main(String[] args) throws InterruptedException {
        UnaryOperator<Adder> intercept = Tool.valueOf(args[0]) == Tool.SPRING ? new Proxying() : new Hooking();
        System.out.println("heap=" + bytesForAnObject(intercept));
        var unused = nanosForAnObject(intercept, 1_200_000_000);
        System.out.println("adding=" + nanosForAnObject(intercept, 800_000_000));
    }

    /** This goes first, so that a table which grows with the objects is counted. */
    private static double bytesForAnObject(UnaryOperator<Adder> intercept) throws InterruptedException {
        Adder[] first = fresh(1);
        interceptAll(first, intercept);
        check(first);
        Adder[] adders = fresh(WEIGHED);
        long before = liveBytes();
        interceptAll(adders, intercept);
        long after = liveBytes();
        check(first);
        check(adders);
        return (double) (after - before) / WEIGHED;
    }

    /** The objects of each batch then die with their hooks, as those of a request do. */
    private static double nanosForAnObject(UnaryOperator<Adder> intercept, long duration) {
        long nanos = 0;
        int objects = 0;
        for (long begun = System.nanoTime(); System.nanoTime() - begun < duration; objects += BATCH) {
            Adder[] adders = fresh(BATCH);
            long start = System.nanoTime();
            interceptAll(adders, intercept);
            nanos += System.nanoTime() - start;
            check(adders);
        }
        return (double) nanos / objects;
    }

    private static Adder[] fresh(int count) {
        Adder[] adders = new Adder[count];
        Arrays.setAll(adders, index -> new Adder());
        return adders;
    }

    private static void interceptAll(Adder[] adders, UnaryOperator<Adder> intercept) {
        Arrays.setAll(adders, index -> intercept.apply(adders[index]));
    }

    private static void check(Adder[] adders) {
        Tally.expect(adders.length, () -> {
            for (Adder adder : adders) {
                adder.add(Adder.LEFT, Adder.RIGHT);
            }
        });
    }

    /** Collects twice, with a pause in which cleaners can let go of what they held. */
    private static long liveBytes() throws InterruptedException {
        MemoryMXBean memory = ManagementFactory.getMemoryMXBean();
        memory.gc();
        Thread.sleep(50);
        memory.gc();
        return memory.getHeapMemoryUsage().getUsed();
    }

    private static final class Hooking implements UnaryOperator<Adder> {
        private final Callback<Adder> callback = call -> Tally.add(1);

        @Override
        public Adder apply(Adder adder) {
            Hooks.on(adder).method("add").before(callback);
            return adder;
        }
    }

    /** Spring makes the proxy's class once. The proxy is not frozen, since freezing makes each slower to create. */
    private static final class Proxying implements UnaryOperator<Adder> {
        private final MethodInterceptor interceptor = call -> {
            Tally.add(1);
            return call.proceed();
        };

        @Override
        public Adder apply(Adder adder) {
            ProxyFactory factory = new ProxyFactory(adder);
            factory.setProxyTargetClass(true);
            factory.addAdvice(interceptor);
            return (Adder) factory.getProxy();
        }
    }
}
