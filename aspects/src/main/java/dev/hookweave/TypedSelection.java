package dev.hookweave;

import dev.hookweave.internal.hook.Step;
import dev.hookweave.internal.registry.store.Owner;
import dev.hookweave.internal.request.Binder;
import dev.hookweave.internal.request.MethodReference;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The method that a method reference names, with callbacks that take its parameters.
 *
 * <p>It is a view of a {@link Selection} and follows its rules: any thread may use it, also from inside a callback;
 * callbacks run on the calling thread; and what they throw reaches the caller unwrapped.
 *
 * @param <O> the type of an observer, which takes the method's parameters
 * @param <B> the type of a replacement, which also returns the method's result
 * @param <R> the type of the result
 */
@SuppressWarnings("varargs")
public final class TypedSelection<O, B, R extends @Nullable Object> {
    private final MethodReference reference;
    private final Selection<Object> selection;

    TypedSelection(Serializable method, boolean returnsValue, @Nullable Owner group) {
        this.reference = MethodReference.read(method, returnsValue);
        this.selection = new Selection<>(new Binder(reference.subject(), group), reference.query());
    }

    /** As {@link Selection#before}. */
    @SafeVarargs
    public final Hook before(O... callbacks) {
        return selection.register(Step.BEFORE, reference.observers(callbacks));
    }

    /** As {@link #before(Object[])}, for one callback, which Kotlin can give as a trailing lambda. */
    public Hook before(O callback) {
        return selection.register(Step.BEFORE, reference.observers(new Object[] {callback}));
    }

    /** As {@link Selection#after}. The callbacks get the arguments. */
    @SafeVarargs
    public final Hook after(O... callbacks) {
        return selection.register(Step.AFTER, reference.observers(callbacks));
    }

    /** As {@link #after(Object[])}, for one callback, which Kotlin can give as a trailing lambda. */
    public Hook after(O callback) {
        return selection.register(Step.AFTER, reference.observers(new Object[] {callback}));
    }

    /** As {@link Selection#result}. */
    @SafeVarargs
    public final Hook result(Sink<? super R>... callbacks) {
        return selection.register(Step.RESULT, reference.sinks(callbacks));
    }

    /** As {@link #result(Sink[])}, for one callback, which Kotlin can give as a trailing lambda. */
    public Hook result(Sink<? super R> callback) {
        return selection.register(Step.RESULT, reference.sinks(new Sink<?>[] {callback}));
    }

    /** As {@link Selection#replace}. */
    public Hook replace(B body) {
        return selection.replace(reference.body(body));
    }

    /** As {@link Selection#remove}. */
    public void remove(Object callback) {
        selection.remove(callback);
    }

    /** The same method without types, for modifiers, {@code around}, or the receiver of a bound reference. */
    public Selection<Object> selection() {
        return selection;
    }
}
