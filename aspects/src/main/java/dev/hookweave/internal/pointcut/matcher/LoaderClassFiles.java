package dev.hookweave.internal.pointcut.matcher;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds the class files that a loader sees.
 *
 * @param ofLoaded gives the bytes of a loaded class, for one that has no resource
 * @param distrusted a class whose resource is known to differ from what was loaded
 */
record LoaderClassFiles(
        ClassLoader loader,
        Function<Class<?>, byte @Nullable []> ofLoaded,
        @Nullable Class<?> distrusted) {
    byte @Nullable [] read(String name) {
        if (distrusted != null && distrusted.getName().equals(name)) {
            return ofLoaded.apply(distrusted);
        }
        String path = name.replace('.', '/') + ".class";
        // Asking the module first spares a search of the whole class path, and a URL.
        try (InputStream core =
                        name.startsWith("java.") ? Object.class.getModule().getResourceAsStream(path) : null;
                InputStream in = core != null ? core : loader.getResourceAsStream(path)) {
            return in != null ? in.readAllBytes() : ofLoaded.apply(Class.forName(name, false, loader));
        } catch (IOException | ClassNotFoundException | LinkageError | IllegalStateException absent) {
            return null;
        }
    }
}
