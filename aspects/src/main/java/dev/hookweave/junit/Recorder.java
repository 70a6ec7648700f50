package dev.hookweave.junit;

import dev.hookweave.Call;
import dev.hookweave.Hook;
import dev.hookweave.HookException;
import dev.hookweave.Selection;
import dev.hookweave.internal.hook.Watcher;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the calls, results and failures of real methods, as plain lists for any assertion library.
 *
 * <pre>{@code
 * Recorder<Cart> adds = Recorder.of(hooks.on(cart).method("add"));
 * cart.add("tea", 2);
 * assertEquals(List.of(List.of("tea", 2)), adds.arguments());
 * }</pre>
 *
 * <p>A recorder sees what the caller sees, including a fault that another hook injects. It is one hook on each selection,
 * which belongs to the selection's group or to the running test, and applies the selection's modifiers once, as a call
 * begins. It records on the calling thread and may be read from any. A re-entrant call is recorded like any other, and an
 * exception still reaches the caller. Each list is an unmodifiable snapshot that refers to the very objects, not to
 * copies of them.
 *
 * @param <T> the type of the receiver
 */
public final class Recorder<T> implements AutoCloseable {
    private final List<Hook> hooks = new ArrayList<>();

    /** Guards both lists, and is notified when a call ends. */
    private final Object lock = new Object();

    private final List<RecordedCall<T>> begun = new ArrayList<>();
    private final List<RecordedCall<T>> ended = new ArrayList<>();

    private Recorder(List<? extends Selection<?>> selections) {
        Watcher watcher = new Recording();
        try {
            for (Selection<?> selection : selections) {
                hooks.add(selection.always(watcher));
            }
        } catch (RuntimeException refusal) {
            close();
            throw refusal;
        }
    }

    /**
     * Starts to record.
     *
     * @throws HookException if the selection refuses the hook
     */
    public static <T> Recorder<T> of(Selection<T> selection) {
        return new Recorder<>(List.of(selection));
    }

    /**
     * Starts to record the calls of several selections in one order. A call that selections of two targets have in
     * common, as those of an object and of its class may, is recorded for each.
     *
     * @throws HookException if there is no selection, or one refuses the hook; then nothing is recorded
     */
    public static Recorder<Object> ofAll(Selection<?>... selections) {
        if (selections.length == 0) {
            throw new HookException("Recorder.ofAll(...) would record nothing. Give it at least one selection.");
        }
        return new Recorder<>(List.of(selections));
    }

    /**
     * The calls, in the order in which they began, also those that {@code disable} has stopped. Once a call has ended, it
     * has its own {@link Call#result}, {@link Call#failure} and {@link Call#elapsed}.
     */
    public List<Call<T>> calls() {
        return Collections.unmodifiableList(snapshot(begun));
    }

    /** The arguments of each of the {@link #calls}. */
    public List<List<@Nullable Object>> arguments() {
        return calls().stream().map(Call::args).toList();
    }

    /** What the calls returned, in the order in which they ended; {@code null} for a void method. */
    public List<@Nullable Object> results() {
        return snapshot(ended).stream()
                .filter(call -> call.failure() == null)
                .map(Call::result)
                .toList();
    }

    /** What the calls threw, in the order in which they ended. */
    public List<Throwable> failures() {
        return snapshot(ended).stream()
                .flatMap(call -> Stream.ofNullable(call.failure()))
                .toList();
    }

    /**
     * Waits until this many calls have ended, on any threads, counted from the start of the recording. The timeout runs
     * on real time, also under a {@link TestClock}.
     *
     * @return all the calls that have ended by then, in the order in which they began
     * @throws AssertionError with the calls seen so far, if the time runs out or this thread is interrupted
     * @throws HookException if the count or the timeout is negative
     */
    public List<Call<T>> await(int count, Duration timeout) {
        if (count < 0) {
            throw new HookException("Cannot wait for " + count + " calls. Give a count of zero or more.");
        }
        String awaited = count + (count == 1 ? " call" : " calls") + " to end";
        try {
            if (!haveEnded(count, Waits.nanos(timeout))) {
                throw Waits.timedOut(awaited, timeout, calls());
            }
        } catch (InterruptedException e) {
            throw Waits.interrupted(awaited, calls());
        }
        return List.copyOf(
                snapshot(begun).stream().filter(RecordedCall::hasEnded).toList());
    }

    /** Stops recording, and keeps what was recorded. Closing again does nothing. */
    @Override
    public void close() {
        hooks.forEach(Hook::close);
    }

    private boolean haveEnded(int count, long nanos) throws InterruptedException {
        long start = System.nanoTime();
        synchronized (lock) {
            for (long left = nanos; ended.size() < count && left > 0; left = nanos - (System.nanoTime() - start)) {
                TimeUnit.NANOSECONDS.timedWait(lock, left);
            }
            return ended.size() >= count;
        }
    }

    private List<RecordedCall<T>> snapshot(List<RecordedCall<T>> calls) {
        synchronized (lock) {
            return new ArrayList<>(calls);
        }
    }

    @SuppressWarnings("unchecked") // The selection's type parameter has checked the receiver.
    private final class Recording implements Watcher {
        @Override
        public boolean seesDisabledCalls() {
            return true;
        }

        @Override
        public boolean awaitsOutcome(@Nullable Object begun, Call<Object> call) {
            return true;
        }

        @Override
        public Object begin(Call<Object> call) {
            RecordedCall<T> recorded = new RecordedCall<>((Call<T>) call);
            synchronized (lock) {
                begun.add(recorded);
            }
            return recorded;
        }

        @Override
        public void end(@Nullable Object state, Call<Object> call) {
            RecordedCall<T> recorded = (RecordedCall<T>) Objects.requireNonNull(state);
            synchronized (lock) {
                recorded.end(call);
                ended.add(recorded);
                lock.notifyAll();
            }
        }
    }
}
