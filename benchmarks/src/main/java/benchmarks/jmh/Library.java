package benchmarks.jmh;

import benchmarks.Tally;
import dev.hookweave.Hooks;
import java.util.concurrent.Callable;

/** What has been done to the library that a benchmark uses. */
public enum Library {
    PLAIN,
    IDLE,
    EVERY_METHOD_HOOKED,
    TEXTBOOK;

    void prepare(String packageName) {
        if (this == EVERY_METHOD_HOOKED) {
            countEveryCall(packageName);
        }
    }

    /** Fails unless calls were counted exactly where they should be, and an idle library really was woven. */
    void check(String packageName, Callable<?> work) throws Exception {
        if ((Tally.total() > 0) != (this == EVERY_METHOD_HOOKED || this == TEXTBOOK)) {
            throw new IllegalStateException(this + " counted " + Tally.total() + " calls");
        }
        if (this == IDLE) {
            countEveryCall(packageName);
        }
        long before = Tally.total();
        work.call();
        long calls = Tally.total() - before;
        if (this != PLAIN && calls == 0) {
            throw new IllegalStateException(packageName + " is not woven");
        }
        if (calls > 0) {
            System.err.println("    calls in one operation: " + calls);
        }
    }

    private static void countEveryCall(String packageName) {
        Hooks.matching("execution(* " + packageName + "..*(..))").before(call -> Tally.add(1));
    }
}
