package benchmarks.jmh;

import static java.util.Objects.requireNonNull;

import benchmarks.ServerThreads;
import benchmarks.Tally;
import benchmarks.subject.Adder;
import dev.hookweave.Call;
import dev.hookweave.Hooks;
import dev.hookweave.Selection;
import java.util.function.UnaryOperator;

/** The ways to hook the trivial method. Each returns the object to call. */
final class Hooked {
    private Hooked() {}

    static Adder before(UnaryOperator<Selection<Adder>> modifier) {
        modifier.apply(add()).before(Hooked::count);
        return new Adder();
    }

    static Adder insideDelegate() {
        return before(add -> add.inside(Hooks.onAll(Adder.class).method("delegate")));
    }

    static Adder calledFromDelegate() {
        return before(add -> add.calledFrom(Hooks.onAll(Adder.class).method("delegate")));
    }

    static Adder after() {
        add().after(Hooked::count);
        return new Adder();
    }

    static Adder around() {
        add().around(call -> {
            count(call);
            return call.proceed();
        });
        return new Adder();
    }

    static Adder aroundChanging() {
        add().around(call -> {
            Tally.add(1);
            return (Integer) requireNonNull(call.proceed()) + call.arg(0, Integer.class);
        });
        return new Adder();
    }

    static Adder typed() {
        Hooks.of(Adder::add).before((self, left, right) -> Tally.add(1));
        return new Adder();
    }

    static Adder aspectOnObject(Object aspect) {
        Adder adder = new Adder();
        Hooks.on(adder).aspect(aspect);
        return adder;
    }

    static Adder aspect(Object aspect) {
        Hooks.aspect(aspect);
        return new Adder();
    }

    static Adder objectBefore(Adder adder) {
        Hooks.on(adder).method("add").before(Hooked::count);
        return adder;
    }

    /** An unhooked object. Its neighbour is hooked and has been called, so the JIT has seen both kinds. */
    static Adder beside(Adder neighbour) {
        objectBefore(neighbour);
        Adder bystander = new Adder();
        ServerThreads.warm(() -> {
            neighbour.add(Adder.LEFT, Adder.RIGHT);
            bystander.add(Adder.LEFT, Adder.RIGHT);
        });
        return bystander;
    }

    /** Each method reference is a class of its own, as ten unrelated callbacks would be. */
    static Adder tenCallbacks() {
        add().before(
                        Hooked::count,
                        Hooked::count,
                        Hooked::count,
                        Hooked::count,
                        Hooked::count,
                        Hooked::count,
                        Hooked::count,
                        Hooked::count,
                        Hooked::count,
                        Hooked::count);
        return new Adder();
    }

    private static Selection<Adder> add() {
        return Hooks.onAll(Adder.class).method("add");
    }

    @SuppressWarnings("UnusedVariable")
    private static void count(Call<Adder> call) {
        Tally.add(1);
    }
}
