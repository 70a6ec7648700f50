package benchmarks.hello;

import benchmarks.Tally;
import dev.hookweave.Hooks;

/** Hello world with one hook. */
public final class HookedHello {
    private HookedHello() {}

    public static void main(String[] args) {
        Greeter greeter = new Greeter();
        Hooks.on(greeter).method("greet").before(call -> Tally.add(call.arg(0, Integer.class)));
        greeter.greet(1_000);
        System.out.println("counted=" + Tally.total());
    }
}
