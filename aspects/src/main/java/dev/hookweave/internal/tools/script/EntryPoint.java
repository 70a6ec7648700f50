package dev.hookweave.internal.tools.script;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Where a source file starts: in its first top-level class that is a {@code Runnable} or has a {@code main}. */
public final class EntryPoint {
    private final @Nullable Constructor<?> constructor;
    private final Method method;

    private EntryPoint(@Nullable Constructor<?> constructor, Method method) {
        this.constructor = constructor;
        this.method = method;
    }

    public static EntryPoint find(ScriptLoader loader) throws ScriptException, ReflectiveOperationException {
        for (String name : loader.classNames()) {
            Class<?> type = Class.forName(name, false, loader);
            EntryPoint entry = type.getEnclosingClass() == null ? of(type) : null;
            if (entry != null) {
                return entry;
            }
        }
        throw new ScriptException("The file has nothing to run. Give a top-level class a main method, or make it a"
                + " Runnable with a constructor without parameters.");
    }

    /** Throws what the script throws. */
    public void run() throws Throwable {
        try {
            Object receiver = constructor == null ? null : constructor.newInstance();
            method.invoke(receiver, method.getParameterCount() == 0 ? new Object[0] : new Object[] {new String[0]});
        } catch (InvocationTargetException | ExceptionInInitializerError e) {
            throw e.getCause() == null ? e : e.getCause();
        }
    }

    private static @Nullable EntryPoint of(Class<?> type) throws NoSuchMethodException {
        Constructor<?> constructor = null;
        for (Constructor<?> each : type.getDeclaredConstructors()) {
            if (each.getParameterCount() == 0 && !Modifier.isAbstract(type.getModifiers())) {
                each.setAccessible(true);
                constructor = each;
            }
        }
        if (constructor != null && Runnable.class.isAssignableFrom(type)) {
            return new EntryPoint(constructor, Runnable.class.getMethod("run"));
        }
        for (Method method : type.getDeclaredMethods()) {
            boolean isStatic = Modifier.isStatic(method.getModifiers());
            if (isMain(method) && (isStatic || constructor != null)) {
                method.setAccessible(true);
                return new EntryPoint(isStatic ? null : constructor, method);
            }
        }
        return null;
    }

    private static boolean isMain(Method method) {
        return method.getName().equals("main")
                && (method.getParameterCount() == 0
                        || Arrays.equals(method.getParameterTypes(), new Class<?>[] {String[].class}));
    }
}
