package dev.hookweave.internal.request;

import dev.hookweave.HookException;
import dev.hookweave.Interceptor;
import dev.hookweave.Sink;
import dev.hookweave.internal.hook.Adapters;
import dev.hookweave.internal.hook.TypedCallback;
import dev.hookweave.internal.member.Primitives;
import dev.hookweave.internal.member.ValueClass;
import dev.hookweave.internal.select.Query;
import dev.hookweave.internal.select.Refusals;
import dev.hookweave.internal.select.Subject;
import java.io.Serializable;
import java.lang.invoke.MethodType;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The target and the method that a serializable method reference names. */
public final class MethodReference {
    private final Subject subject;
    private final Query query;
    private final int parameters;
    private final boolean takesReceiver;
    private final boolean returnsValue;

    // The types that callbacks were compiled for, if the method is generic and so may be called with others.
    private final Class<?> @Nullable [] narrowArguments;
    private final @Nullable Class<?> narrowResult;

    /** Set if the method returns the value inside the Kotlin value class that a replacement gives. */
    private final @Nullable ValueClass unwrapped;

    private MethodReference(Referent method, boolean returnsValue) {
        MethodType declared = method.declared();
        MethodType written = method.written();
        this.takesReceiver = method.takesReceiver();
        this.parameters = written.parameterCount();
        this.returnsValue = returnsValue;
        this.narrowArguments =
                narrowArguments(method.name(), declared, written.dropParameterTypes(0, takesReceiver ? 1 : 0));
        this.narrowResult =
                written.wrap().returnType().isAssignableFrom(declared.wrap().returnType())
                        ? null
                        : written.returnType();
        this.unwrapped = narrowResult == null || !method.returnsUnwrapped() ? null : ValueClass.of(narrowResult);
        String descriptor = declared.toMethodDescriptorString();
        this.query = Query.reference(
                method.foundIn(), method.name(), descriptor.substring(0, descriptor.lastIndexOf(')') + 1));
        if (method.receiver() != null) {
            this.subject = Subject.object(method.receiver());
        } else {
            // The class that declares the method may be above the one that was written.
            this.subject = Subject.type(takesReceiver ? written.parameterType(0) : method.foundIn());
        }
    }

    public static MethodReference read(Serializable reference, boolean returnsValue) {
        Objects.requireNonNull(reference, "the method reference is null");
        Backend.require(Object.class);
        Referent method;
        try {
            method = Referent.of(reference);
        } catch (ReflectiveOperationException e) {
            throw new HookException(Refusals.notAMethodReference(), e);
        }
        if (!returnsValue && method.declared().returnType() != void.class) {
            throw new HookException(Refusals.voidCast(method.name()));
        }
        return new MethodReference(method, returnsValue);
    }

    public Subject subject() {
        return subject;
    }

    public Query query() {
        return query;
    }

    public Object[] observers(Object[] callbacks) {
        Object[] adapted = new Object[callbacks.length];
        for (int i = 0; i < adapted.length; i++) {
            adapted[i] = adapt(callbacks[i], false);
        }
        return adapted;
    }

    @SuppressWarnings("unchecked") // A narrow sink checks each value's type.
    public Object[] sinks(Sink<?>[] callbacks) {
        Object[] adapted = new Object[callbacks.length];
        for (int i = 0; i < adapted.length; i++) {
            Sink<Object> callback = (Sink<Object>) Objects.requireNonNull(callbacks[i], "a callback is null");
            adapted[i] = narrowResult == null ? callback : new Adapters.NarrowSink(callback, narrowResult);
        }
        return adapted;
    }

    public Interceptor<Object> body(@Nullable Object body) {
        return adapt(body, returnsValue);
    }

    private TypedCallback adapt(@Nullable Object callback, boolean hasResult) {
        return new TypedCallback(
                Objects.requireNonNull(callback, "a callback is null"),
                parameters,
                takesReceiver,
                hasResult,
                narrowArguments,
                unwrapped);
    }

    private static Class<?> @Nullable [] narrowArguments(String method, MethodType declared, MethodType written) {
        if (declared.parameterCount() != written.parameterCount()) {
            throw new HookException(Refusals.notAMethodReference());
        }
        boolean narrow = false;
        for (int i = 0; i < declared.parameterCount(); i++) {
            Class<?> type = declared.parameterType(i);
            if (!Primitives.boxed(written.parameterType(i)).isAssignableFrom(Primitives.boxed(type))) {
                if (type.isPrimitive() && ValueClass.of(written.parameterType(i)) == null) {
                    throw new HookException(Refusals.widenedCast(method, type, written.parameterType(i)));
                }
                narrow = true;
            }
        }
        return narrow ? written.wrap().parameterArray() : null;
    }
}
