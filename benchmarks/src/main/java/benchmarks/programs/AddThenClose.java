package benchmarks.programs;

import benchmarks.Tally;
import benchmarks.subject.Adder;
import dev.hookweave.Hook;
import java.util.function.IntFunction;

/** The times to add some hooks and to close them, oldest first. Each includes the calls that show it took effect. */
record AddThenClose(long addNanos, long closeNanos) {
    /** The calls must run each hook once, and each hook must add {@link Adder#LEFT} to the counter. */
    static AddThenClose time(int count, IntFunction<Hook> adding, Runnable calls) {
        Hook[] hooks = new Hook[count];
        long start = System.nanoTime();
        for (int i = 0; i < count; i++) {
            hooks[i] = adding.apply(i);
        }
        Tally.expect((long) count * Adder.LEFT, calls);
        long added = System.nanoTime();
        for (Hook hook : hooks) {
            hook.close();
        }
        Tally.expect(0, calls);
        return new AddThenClose(added - start, System.nanoTime() - added);
    }

    AddThenClose plus(AddThenClose other) {
        return new AddThenClose(addNanos + other.addNanos, closeNanos + other.closeNanos);
    }

    /** Prints the mean, where this is the sum of so many runs. */
    void print(String name, int runs) {
        System.out.println(name + "_add=" + addNanos / runs);
        System.out.println(name + "_close=" + closeNanos / runs);
    }
}
