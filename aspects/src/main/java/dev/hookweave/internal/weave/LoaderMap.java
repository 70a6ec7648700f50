package dev.hookweave.internal.weave;

import java.util.HashMap;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** Values by class loader and class name. It keeps no loader alive, provided that no value refers to one. */
final class LoaderMap<V> {
    // A loader's unnamed module lives exactly as long as the loader, and nobody can override its hashCode.
    private final Map<Module, Map<String, V>> byLoader = new WeakHashMap<>();

    synchronized @Nullable V get(ClassLoader loader, String name) {
        Map<String, V> values = byLoader.get(loader.getUnnamedModule());
        return values == null ? null : values.get(name);
    }

    synchronized void put(ClassLoader loader, String name, V value) {
        Map<String, V> values = byLoader.get(loader.getUnnamedModule());
        if (values == null) {
            values = new HashMap<>();
            byLoader.put(loader.getUnnamedModule(), values);
        }
        values.put(name, value);
    }
}
