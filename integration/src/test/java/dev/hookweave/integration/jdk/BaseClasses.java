package dev.hookweave.integration.jdk;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Loads classes of {@code java.base}, and initialises none. */
final class BaseClasses {
    private BaseClasses() {}

    /** Loads them all, and prints nothing itself. */
    public static void main(String[] args) throws IOException, ClassNotFoundException {
        of(Object.class.getModule().getPackages().toArray(new String[0]));
    }

    static List<Class<?>> of(String[] packages) throws IOException, ClassNotFoundException {
        List<Class<?>> classes = new ArrayList<>();
        for (String name : packages) {
            try (Stream<Path> files = Files.list(Path.of(URI.create("jrt:/java.base/" + name.replace('.', '/'))))) {
                for (String file : files.map(path -> path.getFileName().toString())
                        .sorted()
                        .toList()) {
                    if (file.endsWith(".class")) {
                        classes.add(Class.forName(name + "." + file.replace(".class", ""), false, null));
                    }
                }
            }
        }
        return classes;
    }
}
