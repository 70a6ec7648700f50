package benchmarks.programs;

import benchmarks.agent.BareAgent;
import java.lang.instrument.UnmodifiableClassException;
import java.util.List;
import java.util.function.IntConsumer;

/** The JVM's own share of {@link ManyClasses}: it retransforms the same classes one by one, and changes none. */
public final class BareRetransformations {
    private BareRetransformations() {}

    public static void main(String[] args) throws ReflectiveOperationException, UnmodifiableClassException {
        var unused = time(0, ManyClasses.WARM_UP);
        System.out.println("all=" + time(ManyClasses.WARM_UP, Integer.parseInt(args[0])));
    }

    private static long time(int first, int count) throws ReflectiveOperationException, UnmodifiableClassException {
        List<IntConsumer> objects = ManyClasses.load(first, count);
        long start = System.nanoTime();
        for (IntConsumer object : objects) {
            BareAgent.retransform(object.getClass());
        }
        return System.nanoTime() - start;
    }
}
