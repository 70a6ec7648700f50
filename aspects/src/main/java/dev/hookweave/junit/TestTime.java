package dev.hookweave.junit;

import java.time.Duration;
import java.time.Instant;

/** The readings of a {@link TestClock}. No hook reaches Hookweave's own calls, so {@code nanoTime} is the real one here. */
final class TestTime {
    /** The clock showed {@code instant} at the real {@code nanos}, and has been advanced by {@code added} in all. */
    private record Setting(Instant instant, long nanos, long added) {}

    private final boolean running;

    /** Replaced whole, under the monitor, so that a reading takes no lock. */
    private volatile Setting setting = new Setting(Instant.EPOCH, 0, 0);

    TestTime(boolean running) {
        this.running = running;
    }

    Instant instant() {
        Setting now = setting;
        return running ? now.instant.plusNanos(System.nanoTime() - now.nanos) : now.instant;
    }

    long millis() {
        return instant().toEpochMilli();
    }

    long nanos() {
        return System.nanoTime() + setting.added;
    }

    synchronized void set(Instant instant) {
        setting = new Setting(instant, System.nanoTime(), setting.added);
    }

    /** It throws, and changes nothing, if a reading would overflow. */
    synchronized void advance(Duration by) {
        Setting old = setting;
        Instant later = old.instant.plus(by);
        var unused = later.toEpochMilli();
        setting = new Setting(later, old.nanos, Math.addExact(old.added, by.toNanos()));
    }
}
