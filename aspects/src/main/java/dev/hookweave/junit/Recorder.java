package dev.hookweave.junit;

import dev.hookweave.Call;
import dev.hookweave.Hook;
import dev.hookweave.Selection;
import dev.hookweave.internal.hook.Watcher;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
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
 * <p>A recorder sees what the caller sees, including a fault that another hook injects. It is one hook, which belongs
 * to the selection's group or to the running test, and applies the selection's modifiers once, as a call begins. It
 * records on the calling thread and may be read from any. A re-entrant call is recorded like any other, and an
 * exception still reaches the caller. Each list is an unmodifiable snapshot that refers to the very objects, not to
 * copies of them.
 *
 * @param <T> the type of the receiver
 */
public final class Recorder<T> implements AutoCloseable {
    private final List<Call<T>> calls = Collections.synchronizedList(new ArrayList<>());
    private final List<@Nullable Object> results = Collections.synchronizedList(new ArrayList<>());
    private final List<Throwable> failures = Collections.synchronizedList(new ArrayList<>());
    private final Hook hook;

    private Recorder(Selection<T> selection) {
        this.hook = selection.always(new Watcher() {
            @Override
            @SuppressWarnings("unchecked") // The selection's type parameter has checked the receiver.
            public @Nullable Object begin(Call<Object> call) {
                calls.add((Call<T>) call);
                return null;
            }

            @Override
            public void end(@Nullable Object begun, Call<Object> call) {
                Throwable failure = call.failure();
                if (failure == null) {
                    results.add(call.result());
                } else {
                    failures.add(failure);
                }
            }
        });
    }

    /**
     * Starts to record.
     *
     * @throws dev.hookweave.HookException if the selection refuses the hook
     */
    public static <T> Recorder<T> of(Selection<T> selection) {
        return new Recorder<>(selection);
    }

    /** The calls, in the order in which they began. A call to a disabled method never begins. */
    public List<Call<T>> calls() {
        return snapshot(calls);
    }

    /** The arguments of each of the {@link #calls}. */
    public List<List<@Nullable Object>> arguments() {
        return calls().stream().map(Call::args).toList();
    }

    /** What the calls returned, in the order in which they ended; {@code null} for a void method. */
    public List<@Nullable Object> results() {
        return snapshot(results);
    }

    /** What the calls threw, in the order in which they ended. */
    public List<Throwable> failures() {
        return snapshot(failures);
    }

    /** Stops recording, and keeps what was recorded. Closing again does nothing. */
    @Override
    public void close() {
        hook.close();
    }

    private static <E extends @Nullable Object> List<E> snapshot(List<E> list) {
        return Collections.unmodifiableList(new ArrayList<>(list));
    }
}
