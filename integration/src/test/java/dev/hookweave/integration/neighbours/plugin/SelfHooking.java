package dev.hookweave.integration.neighbours.plugin;

import dev.hookweave.Hooks;
import java.util.concurrent.Callable;

/** A plugin that hooks its own class through whichever Hookweave its loader finds. */
public final class SelfHooking implements Callable<String> {
    @Override
    public String call() {
        Counter counter = new Counter();
        try {
            Hooks.of(counter::getAsInt).replace(() -> 42);
            return "hooked " + counter.getAsInt();
        } catch (RuntimeException refusal) {
            return refusal.getClass().getSimpleName() + " "
                    + refusal.getMessage().replace('\n', ' ');
        }
    }
}
