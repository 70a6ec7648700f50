package dev.hookweave;

import dev.hookweave.internal.registry.Registry;
import dev.hookweave.internal.registry.store.Owner;
import dev.hookweave.internal.request.AspectRequest;
import dev.hookweave.internal.request.Binder;
import dev.hookweave.internal.select.ClassName;
import dev.hookweave.internal.select.Subject;
import dev.hookweave.ref.F0;
import dev.hookweave.ref.F1;
import dev.hookweave.ref.F2;
import dev.hookweave.ref.F3;
import dev.hookweave.ref.F4;
import dev.hookweave.ref.F5;
import dev.hookweave.ref.V0;
import dev.hookweave.ref.V1;
import dev.hookweave.ref.V2;
import dev.hookweave.ref.V3;
import dev.hookweave.ref.V4;
import dev.hookweave.ref.V5;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An owner of hooks, which remembers every hook made through it and never removes another owner's. It keeps no target
 * alive.
 *
 * <p>Any thread may use a group, also from inside a callback; calls that are under way finish with the hooks that they
 * began with. Removal runs no callback and throws nothing.
 */
@SuppressWarnings("FunctionalInterfaceClash") // The compiler tells the overloads of "of" apart for a method reference.
public final class HookGroup implements AutoCloseable {
    private final Owner owner;

    /** Makes an empty group, whose name shows in explanations and errors. */
    public HookGroup(String name) {
        this.owner = Owner.named("group \"" + Objects.requireNonNull(name, "name") + "\"");
    }

    /** As {@link Hooks#on}. */
    public <T> Target<T> on(T object) {
        return new Target<>(new Binder(Subject.object(object), owner));
    }

    /** As {@link Hooks#onAll(Class)}. */
    public <T> Target<T> onAll(Class<T> type) {
        return new Target<>(new Binder(Subject.type(type), owner));
    }

    /** As {@link Hooks#onAll(String)}. */
    public Target<Object> onAll(String className) {
        return new Target<>(new Binder(Subject.named(new ClassName(className)), owner));
    }

    /** As {@link Hooks#matching}. */
    public Selection<Object> matching(String pointcut) {
        return Selection.matching(pointcut, owner);
    }

    /** As {@link Hooks#aspect}. */
    public Hook aspect(Object aspect) {
        return AspectRequest.everywhere(aspect, owner);
    }

    /** Removes this group's hooks on one object, or its class-wide hooks on one class. */
    public void removeTarget(Object objectOrClass) {
        Registry.removeTarget(
                objectOrClass instanceof Class<?> type ? Subject.type(type) : Subject.object(objectOrClass), owner);
    }

    /** Removes a callback wherever this group has registered it. Pass the very object that was registered. */
    public void removeCallback(Object callback) {
        owner.removeCallback(Objects.requireNonNull(callback, "callback"));
    }

    /** Removes all of this group's hooks. The group can be used again. */
    @Override
    public void close() {
        owner.close();
    }

    @Override
    public String toString() {
        return owner.toString();
    }

    /** As {@link Hooks#of(V0)}. */
    public TypedSelection<V0, V0, Object> of(V0 method) {
        return new TypedSelection<>(method, false, owner);
    }

    /** As {@link Hooks#of(V0)}. */
    public <R extends @Nullable Object> TypedSelection<V0, F0<R>, R> of(F0<R> method) {
        return new TypedSelection<>(method, true, owner);
    }

    /** As {@link Hooks#of(V0)}. */
    public <A extends @Nullable Object> TypedSelection<V1<A>, V1<A>, Object> of(V1<A> method) {
        return new TypedSelection<>(method, false, owner);
    }

    /** As {@link Hooks#of(V0)}. */
    public <A extends @Nullable Object, R extends @Nullable Object> TypedSelection<V1<A>, F1<A, R>, R> of(
            F1<A, R> method) {
        return new TypedSelection<>(method, true, owner);
    }

    /** As {@link Hooks#of(V0)}. */
    public <A extends @Nullable Object, B extends @Nullable Object> TypedSelection<V2<A, B>, V2<A, B>, Object> of(
            V2<A, B> method) {
        return new TypedSelection<>(method, false, owner);
    }

    /** As {@link Hooks#of(V0)}. */
    public <A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object>
            TypedSelection<V2<A, B>, F2<A, B, R>, R> of(F2<A, B, R> method) {
        return new TypedSelection<>(method, true, owner);
    }

    /** As {@link Hooks#of(V0)}. */
    public <A extends @Nullable Object, B extends @Nullable Object, C extends @Nullable Object>
            TypedSelection<V3<A, B, C>, V3<A, B, C>, Object> of(V3<A, B, C> method) {
        return new TypedSelection<>(method, false, owner);
    }

    /** As {@link Hooks#of(V0)}. */
    public <
                    A extends @Nullable Object,
                    B extends @Nullable Object,
                    C extends @Nullable Object,
                    R extends @Nullable Object>
            TypedSelection<V3<A, B, C>, F3<A, B, C, R>, R> of(F3<A, B, C, R> method) {
        return new TypedSelection<>(method, true, owner);
    }

    /** As {@link Hooks#of(V0)}. */
    public <
                    A extends @Nullable Object,
                    B extends @Nullable Object,
                    C extends @Nullable Object,
                    D extends @Nullable Object>
            TypedSelection<V4<A, B, C, D>, V4<A, B, C, D>, Object> of(V4<A, B, C, D> method) {
        return new TypedSelection<>(method, false, owner);
    }

    /** As {@link Hooks#of(V0)}. */
    public <
                    A extends @Nullable Object,
                    B extends @Nullable Object,
                    C extends @Nullable Object,
                    D extends @Nullable Object,
                    R extends @Nullable Object>
            TypedSelection<V4<A, B, C, D>, F4<A, B, C, D, R>, R> of(F4<A, B, C, D, R> method) {
        return new TypedSelection<>(method, true, owner);
    }

    /** As {@link Hooks#of(V0)}. */
    public <
                    A extends @Nullable Object,
                    B extends @Nullable Object,
                    C extends @Nullable Object,
                    D extends @Nullable Object,
                    E extends @Nullable Object>
            TypedSelection<V5<A, B, C, D, E>, V5<A, B, C, D, E>, Object> of(V5<A, B, C, D, E> method) {
        return new TypedSelection<>(method, false, owner);
    }

    /** As {@link Hooks#of(V0)}. */
    public <
                    A extends @Nullable Object,
                    B extends @Nullable Object,
                    C extends @Nullable Object,
                    D extends @Nullable Object,
                    E extends @Nullable Object,
                    R extends @Nullable Object>
            TypedSelection<V5<A, B, C, D, E>, F5<A, B, C, D, E, R>, R> of(F5<A, B, C, D, E, R> method) {
        return new TypedSelection<>(method, true, owner);
    }
}
