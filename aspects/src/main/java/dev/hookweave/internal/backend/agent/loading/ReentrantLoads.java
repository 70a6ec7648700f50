package dev.hookweave.internal.backend.agent.loading;

import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The classes that a callback has loaded in the middle of a class loader's work. A hook on a JDK method fires while a
 * loader reads a class, and its callback may need that very class. The loader then goes on to define it a second time,
 * which the JVM would refuse, so it is given the first.
 */
final class ReentrantLoads {
    private static final String CALL_PATH = "dev.hookweave.internal.call.";

    /** By the loader's unnamed module and the binary name. */
    private final Map<Module, Map<String, WeakReference<Class<?>>>> loaded = new WeakHashMap<>();

    private volatile boolean any;

    boolean isEmpty() {
        return !any;
    }

    /** Notes a class that this thread has just defined, if it did so in a hooked call that a class loader made. */
    void note(ClassLoader loader, Class<?> type) {
        if (isInHookedCallOfALoader()) {
            synchronized (this) {
                Map<String, WeakReference<Class<?>>> classes = loaded.get(loader.getUnnamedModule());
                classes = classes != null ? classes : new HashMap<>();
                classes.put(type.getName(), new WeakReference<>(type));
                loaded.put(loader.getUnnamedModule(), classes);
                any = true;
            }
        }
    }

    synchronized @Nullable Class<?> take(ClassLoader loader, String name) {
        Map<String, WeakReference<Class<?>>> classes = loaded.get(loader.getUnnamedModule());
        WeakReference<Class<?>> type = classes == null ? null : classes.remove(name);
        return type == null ? null : type.get();
    }

    private static boolean isInHookedCallOfALoader() {
        boolean inHookedCall = false;
        for (StackTraceElement frame : new Throwable().getStackTrace()) {
            inHookedCall |= frame.getClassName().startsWith(CALL_PATH);
            if (inHookedCall
                    && (frame.getMethodName().startsWith("loadClass")
                            || frame.getMethodName().startsWith("findClass"))) {
                return true;
            }
        }
        return false;
    }
}
