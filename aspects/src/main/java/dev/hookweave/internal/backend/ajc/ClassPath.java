package dev.hookweave.internal.backend.ajc;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** Looks for classes that have not run yet. It loads some, and initialises none. */
final class ClassPath {
    /** Marks the classes that the weaver puts beside a class with around advice. */
    private static final String CLOSURE = "$AjcClosure";

    private ClassPath() {}

    static ClassLoader loader() {
        ClassLoader loader = Thread.currentThread().getContextClassLoader();
        return loader != null ? loader : ClassLoader.getSystemClassLoader();
    }

    static @Nullable Class<?> load(String name) {
        try {
            return Class.forName(name, false, loader());
        } catch (ClassNotFoundException | LinkageError e) {
            return null;
        }
    }

    /** Whether ajc has applied the aspect to a class. */
    static boolean hasAWovenClass() {
        return namesIn("").stream()
                .filter(name -> name.contains(CLOSURE))
                .map(name -> name.substring(0, name.indexOf(CLOSURE)))
                .distinct()
                .map(ClassPath::load)
                .anyMatch(type -> type != null && WovenType.isMarked(type));
    }

    /** A class whose name has this prefix: a woven one if there is any. */
    static @Nullable Class<?> preferablyWovenIn(String prefix) {
        Class<?> other = null;
        for (String name : namesIn(prefix)) {
            Class<?> type = load(name);
            if (type != null && WovenType.isMarked(type)) {
                return type;
            }
            other = other != null ? other : type;
        }
        return other;
    }

    private static List<String> namesIn(String prefix) {
        List<String> names = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path", "").split(File.pathSeparator, -1)) {
            for (String file : entry.isEmpty() ? List.<String>of() : filesIn(new File(entry))) {
                String name = file.replace(File.separatorChar, '.').replace('/', '.');
                if (name.startsWith(prefix) && name.endsWith(".class") && !name.contains("-")) {
                    names.add(name.substring(0, name.lastIndexOf('.')));
                }
            }
        }
        return names;
    }

    private static List<String> filesIn(File entry) {
        try {
            if (entry.isDirectory()) {
                Path root = entry.toPath();
                try (Stream<Path> files = Files.walk(root)) {
                    return files.map(file -> root.relativize(file).toString()).toList();
                }
            }
            try (ZipFile jar = new ZipFile(entry)) {
                return jar.stream().map(ZipEntry::getName).toList();
            }
        } catch (IOException | UncheckedIOException theJvmIgnoresItToo) {
            return List.of();
        }
    }
}
