package demo.recipes;

import dev.hookweave.junit.TestClock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;

/** Stops the clock for code that takes no {@code Clock}. */
final class FreezeTime {
    public static void main(String[] args) {
        TestClock clock = TestClock.frozenAt(Instant.EPOCH);
        System.out.println(LocalDateTime.now(ZoneOffset.UTC));
        clock.advance(Duration.ofHours(1));
        System.out.println(System.currentTimeMillis());

        clock.close();
        System.out.println("time runs again: " + (System.currentTimeMillis() > 3_600_000));
    }
}
