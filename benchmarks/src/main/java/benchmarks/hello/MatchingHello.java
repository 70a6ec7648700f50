package benchmarks.hello;

import benchmarks.Tally;
import dev.hookweave.Hooks;

/** Hello world with one hook by pointcut. */
public final class MatchingHello {
    public static final String POINTCUT = "execution(* benchmarks.hello.Greeter.greet(..))";

    private MatchingHello() {}

    public static void main(String[] args) {
        Hooks.matching(POINTCUT).before(call -> Tally.add(call.arg(0, Integer.class)));
        new Greeter().greet(1_000);
        System.out.println("counted=" + Tally.total());
    }
}
