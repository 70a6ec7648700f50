package dev.hookweave.integration.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.BooleanSupplier;

/** Waits for what Hookweave does in the background, such as taking the guards out of a class. */
final class Eventually {
    private Eventually() {}

    static void holds(BooleanSupplier condition) throws InterruptedException {
        for (int attempt = 0; attempt < 3_000 && !condition.getAsBoolean(); attempt++) {
            Thread.sleep(20);
        }
        assertThat(condition.getAsBoolean()).as("within a minute").isTrue();
    }
}
