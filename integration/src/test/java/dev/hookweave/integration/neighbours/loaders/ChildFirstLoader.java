package dev.hookweave.integration.neighbours.loaders;

import java.net.URL;
import java.net.URLClassLoader;

/** Prefers its own classes to its parent's, as servlet containers do. */
final class ChildFirstLoader extends URLClassLoader {
    ChildFirstLoader(URL... own) {
        super(own, getSystemClassLoader());
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        Class<?> loaded = findLoadedClass(name);
        if (loaded != null) {
            return loaded;
        }
        try {
            return findClass(name);
        } catch (ClassNotFoundException notOwn) {
            return super.loadClass(name, resolve);
        }
    }
}
