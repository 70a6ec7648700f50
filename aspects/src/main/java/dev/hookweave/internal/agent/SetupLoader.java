package dev.hookweave.internal.agent;

import java.io.IOException;
import java.io.InputStream;

/**
 * Lets a set-up class that stands outside a Spring Boot program, on the JVM's own class path, name that program's
 * classes. The system class loader cannot see them, so the classes of the set-up's package are defined here instead.
 */
final class SetupLoader extends ClassLoader {
    private final String setup;

    SetupLoader(String setup, ClassLoader program) {
        super(program);
        this.setup = setup;
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        Class<?> loaded = findLoadedClass(name);
        if (loaded != null || setup.endsWith(".java") || !packageOf(name).equals(packageOf(setup))) {
            return loaded != null ? loaded : super.loadClass(name, resolve);
        }
        try (InputStream outside = getSystemResourceAsStream(name.replace('.', '/') + ".class")) {
            if (outside == null) {
                return super.loadClass(name, resolve);
            }
            byte[] bytes = outside.readAllBytes();
            return defineClass(name, bytes, 0, bytes.length);
        } catch (IOException e) {
            throw new ClassNotFoundException(name, e);
        }
    }

    private static String packageOf(String name) {
        return name.substring(0, name.lastIndexOf('.') + 1);
    }
}
