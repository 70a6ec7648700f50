package dev.hookweave.integration.leaks;

import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.function.Consumer;
import java.util.function.IntSupplier;

/** Defines its own {@link Plugin} from the test classes, and takes every other class from its parent. */
final class PluginLoader extends URLClassLoader {
    private static final String PLUGIN = PluginLoader.class.getPackageName() + ".Plugin";

    PluginLoader() {
        super(new URL[] {
            PluginLoader.class.getProtectionDomain().getCodeSource().getLocation()
        });
    }

    /** Loads and runs a new copy of the plugin, and lets go of it. */
    static Reference<ClassLoader> runOnce(Consumer<Object> host) throws Exception {
        try (PluginLoader loader = new PluginLoader()) {
            Object plugin = loader.loadClass(PLUGIN).getConstructor().newInstance();
            host.accept(plugin);
            int fired = ((IntSupplier) plugin).getAsInt();
            if (fired != 15_000) {
                throw new AssertionError(fired + " of the plugin's callbacks ran");
            }
            return new WeakReference<>(loader);
        }
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (!name.equals(PLUGIN) && !name.startsWith(PLUGIN + "$")) {
            return super.loadClass(name, resolve);
        }
        Class<?> loaded = findLoadedClass(name);
        return loaded != null ? loaded : findClass(name);
    }
}
