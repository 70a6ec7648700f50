package dev.hookweave;

import dev.hookweave.internal.registry.store.Owner;
import dev.hookweave.internal.request.Binder;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * A named, reusable set of hooks, which an object takes on with {@link Target#become}.
 *
 * <p>A behavior is immutable, and any number of objects and threads may share it. Its definition runs at each {@code
 * become}, on the thread that calls that, so behaviors can name each other. Its callbacks may call {@code become}; the
 * definition itself may not. If the definition throws, the object keeps the behavior that it had.
 *
 * @param <T> the type of the objects that it is for
 */
public final class Behavior<T> {
    private static final Behavior<Object> ORIGINAL = new Behavior<>(Object.class, "original", target -> {});

    private final Class<?> type;
    private final Owner owner;
    private final Consumer<Target<T>> definition;

    private Behavior(Class<?> type, String name, Consumer<Target<T>> definition) {
        this.type = Objects.requireNonNull(type, "type");
        this.owner = Owner.named("behavior \"" + Objects.requireNonNull(name, "name") + "\"");
        this.definition = Objects.requireNonNull(definition, "definition");
    }

    /** Makes a behavior whose definition registers its hooks on the target that it is given. */
    public static <T> Behavior<T> of(Class<? super T> type, String name, Consumer<Target<T>> definition) {
        return new Behavior<>(type, name, definition);
    }

    /** The behavior without hooks. */
    public static Behavior<Object> original() {
        return ORIGINAL;
    }

    void applyTo(Binder binder) {
        binder.become(type, owner, staged -> definition.accept(new Target<>(staged)));
    }

    @Override
    public String toString() {
        return owner.toString();
    }
}
