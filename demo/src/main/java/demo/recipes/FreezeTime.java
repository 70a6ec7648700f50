package demo.recipes;

import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import java.time.Instant;

/** Stops the clock for code that takes no {@code Clock}. */
final class FreezeTime {
    public static void main(String[] args) {
        Instant noon = Instant.parse("2001-02-03T12:00:00Z");

        Hook frozen = Hooks.onAll(Instant.class).method("now").replace(call -> noon);
        System.out.println(Instant.now());

        frozen.close();
        System.out.println("time runs again: " + Instant.now().isAfter(noon));
    }
}
