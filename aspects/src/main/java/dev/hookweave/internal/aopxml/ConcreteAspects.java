package dev.hookweave.internal.aopxml;

import dev.hookweave.internal.platform.PrivateAccess;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.function.Function;

/** Defines the class of a {@code <concrete-aspect>} where the program can find it by its name. */
final class ConcreteAspects {
    private ConcreteAspects() {}

    /** A loader that can see the class already, as that of its parent, shares it. */
    static Class<?> define(String name, Function<ClassLoader, byte[]> classFile, ClassLoader loader) {
        if (loader.getResource(name.replace('.', '/') + ".class") != null) {
            throw new IllegalArgumentException("it is a <concrete-aspect>, but a class of that name exists");
        }
        try {
            return Class.forName(name, false, loader);
        } catch (ClassNotFoundException notYet) {
            return define(name, classFile.apply(loader), loader);
        }
    }

    private static Class<?> define(String name, byte[] bytes, ClassLoader loader) {
        try {
            Method define = ClassLoader.class.getDeclaredMethod(
                    "defineClass", String.class, byte[].class, int.class, int.class);
            PrivateAccess.open(define);
            return (Class<?>) define.invoke(loader, name, bytes, 0, bytes.length);
        } catch (ReflectiveOperationException e) {
            try {
                return Class.forName(name, false, loader); // Another thread may have been quicker.
            } catch (ClassNotFoundException absent) {
                Throwable cause = e instanceof InvocationTargetException ? e.getCause() : e;
                throw new IllegalArgumentException("its class cannot be defined: " + cause);
            }
        }
    }
}
