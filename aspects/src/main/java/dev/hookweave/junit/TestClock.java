package dev.hookweave.junit;

import dev.hookweave.Hook;
import dev.hookweave.HookException;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;

/**
 * One clock for the whole JVM, for code that takes no {@link java.time.Clock}.
 *
 * <pre>{@code
 * TestClock clock = TestClock.frozenAt(Instant.parse("2001-02-03T12:00:00Z"));
 * cache.put("tea", 2);
 * clock.advance(Duration.ofMinutes(10));
 * assertNull(cache.getIfPresent("tea"));
 * }</pre>
 *
 * <p>It gives the time to {@code java.time}, {@code Date}, {@code Calendar}, and to {@link System#currentTimeMillis}
 * outside the JDK, on every thread and inside any callback. {@link System#nanoTime} keeps running, and outside the JDK
 * {@link #advance} moves it too. The JDK's sleeps, timeouts and schedulers stay on real time, and so do those of test
 * frameworks.
 *
 * <p>The clock is a few hooks, which belong to the running test as those of plain {@code Hooks} do. When they end, every
 * reading is the real one again, so {@code nanoTime} goes back by what was added. Any thread may use the clock.
 */
public final class TestClock implements AutoCloseable {
    /** The hooks of the last clock. Guarded by the class. */
    private static List<Hook> last = List.of();

    private final TestTime time;
    private final List<Hook> hooks;

    private TestClock(TestTime time, List<Hook> hooks) {
        this.time = time;
        this.hooks = hooks;
    }

    /**
     * Stops the clock at an instant.
     *
     * @throws HookException if another clock stands, the JVM has no agent, or the instant's milliseconds overflow a long
     */
    public static TestClock frozenAt(Instant now) {
        return start(now, false);
    }

    /**
     * Sets the clock to an instant, from which it runs at the real speed.
     *
     * @throws HookException as {@link #frozenAt} does
     */
    public static TestClock runningFrom(Instant now) {
        return start(now, true);
    }

    private static synchronized TestClock start(Instant now, boolean running) {
        TestTime time = new TestTime(running);
        time.set(checked(now));
        for (Hook hook : last) {
            if (hook.isActive()) {
                throw new HookException("A second TestClock is refused, because the JVM has one clock, and this one"
                        + " stands: " + hook + ". Close it first, or move it with set(...). Under parallel execution,"
                        + " mark the tests that use a clock @Isolated.");
            }
        }
        last = ClockHooks.register(time);
        time.set(now); // A running clock must not count the weaving.
        return new TestClock(time, last);
    }

    /**
     * Moves the clock forward, and {@code System.nanoTime} with it. It wakes no thread that sleeps or waits.
     *
     * @throws HookException if the duration is negative, the clock would overflow, or it has been closed
     */
    public void advance(Duration by) {
        if (Objects.requireNonNull(by, "by").isNegative()) {
            throw new HookException("The clock cannot advance by " + by + ", because System.nanoTime must not go back."
                    + " Use set(...) for an earlier time.");
        }
        requireStanding();
        try {
            time.advance(by);
        } catch (ArithmeticException | DateTimeException e) {
            throw new HookException("The clock cannot advance by " + by + ", because a reading would overflow, as"
                    + " System.nanoTime does after 292 years. Use set(...) for a far time.");
        }
    }

    /**
     * Sets the clock, forward or back. As with a computer's own clock, that does not move {@code System.nanoTime}.
     *
     * @throws HookException if the instant's milliseconds overflow a long, or the clock has been closed
     */
    public void set(Instant now) {
        requireStanding();
        time.set(checked(now));
    }

    /** Gives the JVM its real time back. Closing again does nothing. */
    @Override
    public void close() {
        ClockHooks.close(hooks);
    }

    private void requireStanding() {
        if (hooks.stream().noneMatch(Hook::isActive)) {
            throw new HookException("This TestClock moves nothing, because it is closed or its test has ended. Make a"
                    + " new one, in the test or in @BeforeEach.");
        }
    }

    private static Instant checked(Instant now) {
        try {
            var unused = Objects.requireNonNull(now, "now").toEpochMilli();
            return now;
        } catch (ArithmeticException e) {
            throw new HookException("The clock cannot show " + now + ", because System.currentTimeMillis could not."
                    + " Give an instant within 292 million years of 1970.");
        }
    }
}
