package dev.hookweave.internal.request;

import dev.hookweave.HookException;
import dev.hookweave.Interceptor;
import dev.hookweave.Sink;
import dev.hookweave.internal.hook.Adapters;
import dev.hookweave.internal.hook.TypedCallback;
import dev.hookweave.internal.member.Primitives;
import dev.hookweave.internal.platform.PrivateAccess;
import dev.hookweave.internal.select.Query;
import dev.hookweave.internal.select.Refusals;
import dev.hookweave.internal.select.Subject;
import java.io.Serializable;
import java.lang.invoke.MethodHandleInfo;
import java.lang.invoke.MethodType;
import java.lang.invoke.SerializedLambda;
import java.lang.reflect.Method;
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

    private MethodReference(SerializedLambda form, ClassLoader loader, boolean returnsValue)
            throws ClassNotFoundException {
        String descriptor = form.getImplMethodSignature();
        MethodType declared = MethodType.fromMethodDescriptorString(descriptor, loader);
        MethodType written = MethodType.fromMethodDescriptorString(form.getInstantiatedMethodType(), loader);
        boolean isStatic = form.getImplMethodKind() == MethodHandleInfo.REF_invokeStatic;
        this.takesReceiver = !isStatic && form.getCapturedArgCount() == 0;
        this.parameters = written.parameterCount();
        this.returnsValue = returnsValue;
        this.narrowArguments = narrowArguments(
                form.getImplMethodName(), declared, written.dropParameterTypes(0, takesReceiver ? 1 : 0));
        this.narrowResult =
                written.wrap().returnType().isAssignableFrom(declared.wrap().returnType())
                        ? null
                        : written.returnType();
        Class<?> foundIn = Class.forName(form.getImplClass().replace('/', '.'), false, loader);
        this.query = Query.reference(
                foundIn, form.getImplMethodName(), descriptor.substring(0, descriptor.lastIndexOf(')') + 1));
        if (isStatic) {
            this.subject = Subject.type(foundIn);
        } else if (takesReceiver) {
            // The implementing class is the one that declares the method, which may be above the one that was written.
            this.subject = Subject.type(written.parameterType(0));
        } else {
            this.subject = Subject.object(form.getCapturedArg(0));
        }
    }

    public static MethodReference read(Serializable reference, boolean returnsValue) {
        Objects.requireNonNull(reference, "the method reference is null");
        Backend.require(Object.class);
        try {
            Method writeReplace = reference.getClass().getDeclaredMethod("writeReplace");
            PrivateAccess.open(writeReplace);
            if (!(writeReplace.invoke(reference) instanceof SerializedLambda form)
                    || form.getImplMethodName().contains("lambda$")) {
                throw new HookException(Refusals.notAMethodReference());
            }
            if (form.getImplMethodKind() == MethodHandleInfo.REF_newInvokeSpecial) {
                throw new HookException(Refusals.constructorReference(form.getImplClass()));
            }
            if (!returnsValue && !form.getImplMethodSignature().endsWith(")V")) {
                throw new HookException(Refusals.voidCast(form.getImplMethodName()));
            }
            return new MethodReference(form, reference.getClass().getClassLoader(), returnsValue);
        } catch (ReflectiveOperationException e) {
            throw new HookException(Refusals.notAMethodReference(), e);
        }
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
                narrowArguments);
    }

    private static Class<?> @Nullable [] narrowArguments(String method, MethodType declared, MethodType written) {
        if (declared.parameterCount() != written.parameterCount()) {
            throw new HookException(Refusals.notAMethodReference());
        }
        boolean narrow = false;
        for (int i = 0; i < declared.parameterCount(); i++) {
            Class<?> type = declared.parameterType(i);
            if (!Primitives.boxed(written.parameterType(i)).isAssignableFrom(Primitives.boxed(type))) {
                if (type.isPrimitive()) {
                    throw new HookException(Refusals.widenedCast(method, type, written.parameterType(i)));
                }
                narrow = true;
            }
        }
        return narrow ? written.parameterArray() : null;
    }
}
