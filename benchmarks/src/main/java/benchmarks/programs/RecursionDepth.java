package benchmarks.programs;

import benchmarks.Tally;
import benchmarks.subject.Diver;
import com.google.inject.Guice;
import com.google.inject.matcher.Matchers;
import dev.hookweave.Hooks;
import dev.hookweave.Selection;
import org.aopalliance.intercept.MethodInterceptor;

/** Prints how deep a recursive method gets before the stack overflows. The argument names what intercepts it. */
public final class RecursionDepth {
    /** A call may take another path once it is hot, so the depth is taken before and after so many calls. */
    private static final int CALLS = 100_000;

    private static final int SHALLOW = 10;

    public enum Variant {
        PLAIN(0),
        GUICE(1),
        OBSERVERS(2),
        AROUND(1);

        private final int callbacks;

        Variant(int callbacks) {
            this.callbacks = callbacks;
        }
    }

    private RecursionDepth() {}

    public static void main(String[] args) {
        Variant variant = Variant.valueOf(args[0]);
        Diver diver = switch (variant) {
            case PLAIN -> new Diver();
            case GUICE -> UnderGuice.diver();
            case OBSERVERS -> UnderHookweave.observed();
            case AROUND -> UnderHookweave.wrapped();
        };
        Runnable check = () -> Tally.expect((long) SHALLOW * variant.callbacks, () -> diver.dive(SHALLOW));
        check.run();
        int cold = depth(diver);
        for (int calls = 0; calls < CALLS; calls += SHALLOW) {
            check.run();
        }
        System.out.println("depth=" + Math.min(cold, depth(diver)));
    }

    private static int depth(Diver diver) {
        diver.depth = 0;
        try {
            return diver.dive(Integer.MAX_VALUE);
        } catch (StackOverflowError expected) {
            return diver.depth;
        }
    }

    private static final class UnderGuice {
        static Diver diver() {
            MethodInterceptor interceptor = call -> {
                Tally.add(1);
                return call.proceed();
            };
            return Guice.createInjector(
                            binder -> binder.bindInterceptor(Matchers.only(Diver.class), Matchers.any(), interceptor))
                    .getInstance(Diver.class);
        }
    }

    private static final class UnderHookweave {
        private static final Selection<Diver> DIVE = Hooks.onAll(Diver.class).method("dive");

        static Diver observed() {
            DIVE.before(call -> Tally.add(1));
            DIVE.after(call -> Tally.add(1));
            return new Diver();
        }

        static Diver wrapped() {
            DIVE.around(call -> {
                Tally.add(1);
                return call.proceed();
            });
            return new Diver();
        }
    }
}
