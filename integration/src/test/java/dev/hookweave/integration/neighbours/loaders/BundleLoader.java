package dev.hookweave.integration.neighbours.loaders;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Delegates {@code java.*} alone, as OSGi does, and offers neither resources nor a code source. */
final class BundleLoader extends ClassLoader {
    private final Path classes;

    BundleLoader(Path classes) {
        super(null);
        this.classes = classes;
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (name.startsWith("java.")) {
            return super.loadClass(name, resolve);
        }
        Class<?> loaded = findLoadedClass(name);
        if (loaded != null) {
            return loaded;
        }
        try {
            byte[] bytes = Files.readAllBytes(classes.resolve(name.replace('.', '/') + ".class"));
            return defineClass(name, bytes, 0, bytes.length);
        } catch (IOException absent) {
            throw new ClassNotFoundException(name, absent);
        }
    }
}
