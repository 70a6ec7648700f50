package dev.hookweave.internal.dispatch;

import dev.hookweave.HookException;
import dev.hookweave.Interceptor;
import dev.hookweave.internal.link.Descriptors;
import dev.hookweave.internal.link.Weaving;
import java.io.Serializable;
import java.lang.invoke.MethodHandleInfo;
import java.lang.invoke.SerializedLambda;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The target and the method that a serializable method reference names. */
public final class MethodReference {
    private final Subject subject;
    private final Query query;
    private final int parameters;
    private final boolean takesReceiver;
    private final boolean returnsValue;

    private MethodReference(SerializedLambda form, ClassLoader loader, boolean returnsValue)
            throws ClassNotFoundException {
        String descriptor = form.getImplMethodSignature();
        List<String> written = Descriptors.parameters(form.getInstantiatedMethodType());
        boolean isStatic = form.getImplMethodKind() == MethodHandleInfo.REF_invokeStatic;
        this.takesReceiver = !isStatic && form.getCapturedArgCount() == 0;
        this.parameters = written.size();
        this.returnsValue = returnsValue;
        this.query = Query.method(form.getImplMethodName())
                .withParameters(descriptor.substring(0, descriptor.lastIndexOf(')') + 1));
        if (isStatic) {
            this.subject = Subject.type(load(form.getImplClass(), loader));
        } else if (takesReceiver) {
            // The implementing class is the one that declares the method, which may be above the one that was written.
            String receiver = written.get(0);
            this.subject = Subject.type(
                    load(receiver.startsWith("L") ? receiver.substring(1, receiver.length() - 1) : receiver, loader));
        } else {
            this.subject = Subject.object(form.getCapturedArg(0));
        }
    }

    public static MethodReference read(Serializable reference, boolean returnsValue) {
        Objects.requireNonNull(reference, "the method reference is null");
        Refusals.requireAgent();
        try {
            Weaving.get().open(reference.getClass());
            Method writeReplace = reference.getClass().getDeclaredMethod("writeReplace");
            writeReplace.setAccessible(true);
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

    public Interceptor<Object> body(@Nullable Object body) {
        return adapt(body, returnsValue);
    }

    private TypedCallback adapt(@Nullable Object callback, boolean hasResult) {
        return new TypedCallback(
                Objects.requireNonNull(callback, "a callback is null"), parameters, takesReceiver, hasResult);
    }

    private static Class<?> load(String internalName, ClassLoader loader) throws ClassNotFoundException {
        return Class.forName(internalName.replace('/', '.'), false, loader);
    }
}
