package benchmarks.programs;

import benchmarks.subject.Twins;
import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import java.util.Arrays;

/**
 * Removes the last hook of a hot method, and prints how long a loop over it stays slower than the same loop over a
 * twin that was never hooked. That includes the wait before disarming and the recompilation after it.
 *
 * <p>The JIT can unroll and vectorise the loop only when nothing is left of the hook, so the two states lie far apart.
 * The loops alternate, and only the best time of each in a window counts, which leaves out the machine's noise.
 */
public final class BackToIdle {
    public static final int WATCHED_MILLIS = 2_000;
    private static final int WINDOW_MILLIS = 20;
    private static final double SLOW = 1.5;

    private final Twins twins = new Twins();
    private final int[] values = new int[4_096];

    private BackToIdle() {
        Arrays.setAll(values, index -> 1_000 + index);
    }

    public static void main(String[] args) {
        new BackToIdle().run();
    }

    private void run() {
        Hook hook = Hooks.on(twins).method("hooked").before(new Counting());
        double whileHooked = 0;
        for (int millis = 0; millis < 1_000; millis += WINDOW_MILLIS) {
            whileHooked = slowdownInOneWindow();
        }

        long removal = System.nanoTime();
        hook.close();
        double lastSlowMillis = 0;
        for (double millis = 0; millis < WATCHED_MILLIS; ) {
            boolean slow = slowdownInOneWindow() > SLOW;
            millis = (System.nanoTime() - removal) / 1e6;
            lastSlowMillis = slow ? millis : lastSlowMillis;
        }

        if (whileHooked <= SLOW) {
            throw new IllegalStateException("Hooked and idle cannot be told apart: " + whileHooked + "x");
        }
        System.out.println("millis=" + lastSlowMillis);
    }

    private double slowdownInOneWindow() {
        long bestHooked = Long.MAX_VALUE;
        long bestControl = Long.MAX_VALUE;
        long opened = System.nanoTime();
        long end;
        do {
            long start = System.nanoTime();
            int hookedSum = sumHooked();
            long middle = System.nanoTime();
            int controlSum = sumControl();
            end = System.nanoTime();
            if (hookedSum != controlSum) {
                throw new IllegalStateException("The twins disagree");
            }
            bestHooked = Math.min(bestHooked, middle - start);
            bestControl = Math.min(bestControl, end - middle);
        } while (end - opened < WINDOW_MILLIS * 1_000_000L);
        return (double) bestHooked / bestControl;
    }

    private int sumHooked() {
        int sum = 0;
        for (int value : values) {
            sum += twins.hooked(value);
        }
        return sum;
    }

    private int sumControl() {
        int sum = 0;
        for (int value : values) {
            sum += twins.control(value);
        }
        return sum;
    }
}
