package dev.hookweave.junit;

import dev.hookweave.Call;
import dev.hookweave.Hook;
import dev.hookweave.Selection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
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
 * <p>A recorder is a {@code before}, a {@code result} and an {@code error} hook. They belong to the selection's group
 * or to the running test, and each applies the selection's modifiers by itself. It records on the calling thread and
 * may be read from any. A re-entrant call is recorded like any other, and an exception still reaches the caller.
 * Each list is an unmodifiable snapshot that refers to the very objects, not to copies of them.
 *
 * @param <T> the type of the receiver
 */
public final class Recorder<T> implements AutoCloseable {
    private final List<Call<T>> calls = Collections.synchronizedList(new ArrayList<>());
    private final List<@Nullable Object> results = Collections.synchronizedList(new ArrayList<>());
    private final List<Throwable> failures = Collections.synchronizedList(new ArrayList<>());
    private final List<Hook> hooks = new CopyOnWriteArrayList<>();

    private Recorder() {}

    /**
     * Starts to record.
     *
     * @throws dev.hookweave.HookException if the selection refuses one of the hooks; none is left behind
     */
    public static <T> Recorder<T> of(Selection<T> selection) {
        Recorder<T> recorder = new Recorder<>();
        try {
            recorder.hooks.add(selection.error(recorder.failures::add));
            recorder.hooks.add(selection.result(recorder.results::add));
            recorder.hooks.add(selection.before((Call<T> call) -> recorder.calls.add(call)));
        } catch (RuntimeException refusal) {
            recorder.close();
            throw refusal;
        }
        return recorder;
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
        hooks.forEach(Hook::close);
    }

    private static <E extends @Nullable Object> List<E> snapshot(List<E> list) {
        return Collections.unmodifiableList(new ArrayList<>(list));
    }
}
