package benchmarks.jmh;

import benchmarks.Tally;
import dev.hookweave.Hooks;
import dev.hookweave.Selection;
import java.util.concurrent.Callable;

/** What has been done to the library that a benchmark uses. */
public enum Library {
    PLAIN,
    IDLE,
    BEFORE_EVERY_METHOD,
    AFTER_EVERY_METHOD,
    AROUND_EVERY_METHOD,
    TEXTBOOK;

    void prepare(String packageName) {
        switch (this) {
            case BEFORE_EVERY_METHOD -> everyMethod(packageName).before(call -> Tally.add(1));
            case AFTER_EVERY_METHOD -> everyMethod(packageName).after(call -> Tally.add(1));
            case AROUND_EVERY_METHOD ->
                everyMethod(packageName).around(call -> {
                    Tally.add(1);
                    return call.proceed();
                });
            case PLAIN, IDLE, TEXTBOOK -> {}
        }
    }

    /** Fails unless calls were counted exactly where they should be, and an idle library can be hooked. */
    void check(Class<?> used, Callable<?> work) throws Exception {
        if ((Tally.total() > 0) == (this == PLAIN || this == IDLE)) {
            throw new IllegalStateException(this + " counted " + Tally.total() + " calls");
        }
        if (this == IDLE) {
            Hooks.onAll(used).allMethods().before(call -> Tally.add(1));
        }
        long before = Tally.total();
        work.call();
        long calls = Tally.total() - before;
        if (this != PLAIN && calls == 0) {
            throw new IllegalStateException(this + " no longer counts calls");
        }
        System.err.println(this + " counts " + calls + " calls in one operation");
    }

    private static Selection<Object> everyMethod(String packageName) {
        return Hooks.matching("execution(* " + packageName + "..*(..))");
    }
}
