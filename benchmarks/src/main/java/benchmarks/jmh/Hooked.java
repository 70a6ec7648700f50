package benchmarks.jmh;

import static java.util.Objects.requireNonNull;

import benchmarks.Tally;
import benchmarks.subject.Adder;
import benchmarks.textbook.AroundAspect;
import dev.hookweave.Call;
import dev.hookweave.Callback;
import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import dev.hookweave.Selection;
import java.util.function.UnaryOperator;

/** The ways to hook the trivial method. Each returns the object to call. */
final class Hooked {
    static final int CALLS_TO_GET_HOT = 2_000_000;

    private Hooked() {}

    static Adder before(UnaryOperator<Selection<Adder>> modifier) {
        modifier.apply(add()).before(Hooked::count);
        return new Adder();
    }

    static Adder insideDelegate() {
        return before(add -> add.inside(Hooks.onAll(Adder.class).method("delegate")));
    }

    static Adder after() {
        add().after(call -> Tally.add((Integer) requireNonNull(call.result())));
        return new Adder();
    }

    static Adder around() {
        add().around(call -> {
            count(call);
            return call.proceed();
        });
        return new Adder();
    }

    static Adder typed() {
        Hooks.of(Adder::add).before((self, left, right) -> Tally.add(left));
        return new Adder();
    }

    static Adder aspect() {
        Adder adder = new Adder();
        Hooks.on(adder).aspect(new AroundAspect());
        return adder;
    }

    /** Gives the object a callback that no other object has. */
    static Adder objectBefore(Adder adder) {
        Hooks.on(adder).method("add").before(new Callback<Adder>() {
            @Override
            public void on(Call<Adder> call) {
                count(call);
            }
        });
        return adder;
    }

    /** An unhooked object. Its neighbour is hooked and has been called, so the JIT has seen both kinds. */
    static Adder beside(Adder neighbour) {
        objectBefore(neighbour);
        Adder bystander = new Adder();
        for (int i = 0; i < CALLS_TO_GET_HOT; i++) {
            (i % 2 == 0 ? neighbour : bystander).add(Adder.LEFT, Adder.RIGHT);
        }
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

    static Adder untilASecondAgo() throws InterruptedException {
        Adder adder = new Adder();
        Hook hook = add().before(Hooked::count);
        Tally.expect((long) CALLS_TO_GET_HOT * Adder.LEFT, () -> {
            for (int i = 0; i < CALLS_TO_GET_HOT; i++) {
                adder.add(Adder.LEFT, Adder.RIGHT);
            }
        });
        hook.close();
        Thread.sleep(1_000);
        return adder;
    }

    static void expectField(Adder adder, boolean expected) {
        boolean found = Hooks.on(adder).method("add").explain().contains("The object holds its hooks");
        if (found != expected) {
            throw new IllegalStateException("The subject has " + (found ? "a" : "no") + " field for its hooks");
        }
    }

    private static Selection<Adder> add() {
        return Hooks.onAll(Adder.class).method("add");
    }

    private static void count(Call<Adder> call) {
        Tally.add(call.arg(0, Integer.class));
    }
}
