package dev.hookweave.internal.backend.agent.bytecode;

import java.util.HashMap;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** Values by class loader and class name. It keeps no loader alive, provided that no value refers to one. */
public final class LoaderMap<V> {
    // A loader's unnamed module lives exactly as long as the loader, and nobody can override its hashCode.
    private final Map<Module, Map<String, V>> byLoader = new WeakHashMap<>();

    public synchronized @Nullable V get(@Nullable ClassLoader loader, String name) {
        Map<String, V> values = byLoader.get(keyOf(loader));
        return values == null ? null : values.get(name);
    }

    /** Returns the value that stands afterwards. */
    public synchronized V putIfAbsent(@Nullable ClassLoader loader, String name, V value) {
        Map<String, V> values = byLoader.get(keyOf(loader));
        if (values == null) {
            values = new HashMap<>();
            byLoader.put(keyOf(loader), values);
        }
        V earlier = values.putIfAbsent(name, value);
        return earlier != null ? earlier : value;
    }

    private static Module keyOf(@Nullable ClassLoader loader) {
        return loader == null ? Object.class.getModule() : loader.getUnnamedModule();
    }
}
