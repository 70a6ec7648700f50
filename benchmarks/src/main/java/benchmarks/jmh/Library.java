package benchmarks.jmh;

import benchmarks.Tally;
import dev.hookweave.Hooks;
import dev.hookweave.Selection;
import java.util.concurrent.Callable;

/** What has been done to the library that a benchmark uses. */
public enum Library {
    PLAIN,
    IDLE,
    EVERY_METHOD_HOOKED,
    EVERY_METHOD_WRAPPED,
    TEXTBOOK;

    void prepare(String packageName) {
        if (this == EVERY_METHOD_HOOKED) {
            countEveryCall(packageName);
        } else if (this == EVERY_METHOD_WRAPPED) {
            everyMethod(packageName).around(call -> {
                Tally.add(1);
                return call.proceed();
            });
        }
    }

    /** Fails unless calls were counted exactly where they should be, and an idle library really was woven. */
    void check(String packageName, Callable<?> work) throws Exception {
        if ((Tally.total() > 0) == (this == PLAIN || this == IDLE)) {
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
        everyMethod(packageName).before(call -> Tally.add(1));
    }

    private static Selection<Object> everyMethod(String packageName) {
        return Hooks.matching("execution(* " + packageName + "..*(..))");
    }
}
