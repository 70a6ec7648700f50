package dev.hookweave.internal.aopxml;

import dev.hookweave.HookException;
import dev.hookweave.internal.platform.PrivateAccess;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Gives the instance that advises: that of {@code aspectOf()}. A class that was loaded before any file listed it lacks
 * that method, and is made here.
 */
final class SoleInstance implements Supplier<Object> {
    private final Executable source;
    private @Nullable Object made;

    /** Throws {@link IllegalArgumentException} if there is no way to make one. */
    SoleInstance(Class<?> type) {
        this.source = sourceOf(type);
        PrivateAccess.open(source);
    }

    @Override
    public Object get() {
        try {
            return source instanceof Method aspectOf ? aspectOf.invoke(null) : make((Constructor<?>) source);
        } catch (ReflectiveOperationException | ExceptionInInitializerError e) {
            Throwable cause = e.getCause() != null ? e.getCause() : e;
            throw new HookException(
                    "The aspect " + source.getDeclaringClass().getName() + " could not be made: " + cause, cause);
        }
    }

    private synchronized Object make(Constructor<?> constructor) throws ReflectiveOperationException {
        made = made != null ? made : constructor.newInstance();
        return made;
    }

    private static Executable sourceOf(Class<?> type) {
        for (Method method : type.getDeclaredMethods()) {
            if (method.getName().equals("aspectOf") && method.getParameterCount() == 0) {
                return method;
            }
        }
        try {
            return type.getDeclaredConstructor();
        } catch (NoSuchMethodException e) {
            throw new IllegalArgumentException("it has no constructor without parameters");
        }
    }
}
