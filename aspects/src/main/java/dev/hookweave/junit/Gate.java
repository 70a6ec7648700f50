package dev.hookweave.junit;

import dev.hookweave.Call;
import dev.hookweave.Callback;
import dev.hookweave.Hook;
import dev.hookweave.HookException;
import dev.hookweave.Selection;
import dev.hookweave.internal.registry.store.Owner;
import java.time.Duration;
import java.util.function.Function;

/**
 * Holds threads at a call, so that a test decides how they interleave.
 *
 * <pre>{@code
 * Gate gate = Gate.before(hooks.on(stock).method("take"));
 * Future<?> order = pool.submit(() -> shop.buy("tea"));
 * gate.awaitArrival(Duration.ofSeconds(5));
 * // The other thread stands between its check and its act.
 * gate.release();
 * }</pre>
 *
 * <p>A gate is one hook, so the selection's modifiers choose the calls: with {@code once()} only the first is held. It
 * holds any thread, the test's own too, with the locks that the thread has. An interrupt lets a held call go on, and the
 * thread stays interrupted. Any thread may use the gate.
 *
 * <p>It lets every call go when it is closed, when the selection's group is, and when the test that made it ends. Under
 * {@link HookweaveExtension} that is ahead of {@code @AfterEach}, which may then wait for the threads.
 */
public final class Gate implements AutoCloseable {
    private final Arrivals arrivals = new Arrivals();
    private final Hook hook;

    private Gate(Function<Callback<Object>, Hook> step) {
        this.hook = step.apply(arrivals);
        Owner.holdForAmbient(arrivals);
    }

    /**
     * Holds each call ahead of its body, or ahead of the instruction if the selection is of uses.
     *
     * @throws HookException if the selection refuses the hook
     */
    public static Gate before(Selection<?> selection) {
        return new Gate(hold -> selection.before(hold));
    }

    /**
     * Holds each call that has returned, before its caller gets the result. A call that throws is not held.
     *
     * @throws HookException if the selection refuses the hook
     */
    public static Gate after(Selection<?> selection) {
        return new Gate(hold -> selection.after(hold));
    }

    /**
     * Returns the oldest held call that this method has not returned yet, and waits if there is none. The call stays held.
     * The timeout runs on real time, also under a {@link TestClock}.
     *
     * @throws AssertionError with the calls seen so far, if the time runs out, this thread is interrupted, or the gate has
     *     been closed
     * @throws HookException if the timeout is negative
     */
    public Call<?> awaitArrival(Duration timeout) {
        return arrivals.next(timeout);
    }

    /**
     * Lets the oldest held call go on, and does not wait for it. Once the gate is closed this does nothing.
     *
     * @throws HookException if no call is held
     */
    public void release() {
        arrivals.releaseOldest();
    }

    /** Lets every held call go on, and holds no more. Closing again does nothing. */
    @Override
    public void close() {
        arrivals.letGo();
        hook.close();
    }
}
