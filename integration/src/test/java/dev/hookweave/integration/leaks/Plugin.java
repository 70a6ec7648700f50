package dev.hookweave.integration.leaks;

import dev.hookweave.Hooks;
import java.util.function.IntSupplier;

/** Code that a {@link PluginLoader} defines afresh. It hooks itself in many ways and closes nothing. */
public class Plugin extends Counter implements IntSupplier {
    private static int fired;

    record Price(int cents) {
        Price doubled(Price other) {
            return new Price(cents + other.cents);
        }
    }

    /** Returns the number of callbacks that ran: five for each of 3,000 rounds, enough to make the methods hot. */
    @Override
    public int getAsInt() {
        Price price = new Price(1);
        Hooks.on(this).method("next").before(call -> fired++);
        Hooks.on(this).method("work").after(call -> fired++);
        Hooks.onAll(Plugin.class).method("next").before(call -> fired++);
        Hooks.of(price::doubled).before(other -> fired++);
        Hooks.onAll(Price.class).method("doubled").around(call -> {
            fired++;
            return call.proceed();
        });
        for (int round = 0; round < 3_000; round++) {
            new Counter().hooked = next(work(price));
        }
        return fired;
    }

    int work(Price price) {
        return price.doubled(price).cents();
    }
}
