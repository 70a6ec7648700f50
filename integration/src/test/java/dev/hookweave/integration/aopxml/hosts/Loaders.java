package dev.hookweave.integration.aopxml.hosts;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;

/** Runs the day once for each class path root, in a loader of its own. The first argument is the shop's jar. */
public final class Loaders {
    private Loaders() {}

    public static void main(String[] args) throws Exception {
        for (int i = 1; i < args.length; i++) {
            System.out.print(Path.of(args[i]).getFileName() + ": -");
            try (URLClassLoader loader = open(args[i], args[0])) {
                runTheDay(loader);
            }
            System.out.println();
        }
    }

    /** It is not parallel capable, as few custom loaders are. */
    static URLClassLoader open(String root, String shop) throws Exception {
        URL[] path = {Path.of(root).toUri().toURL(), Path.of(shop).toUri().toURL()};
        return root.endsWith("skipped") ? new Skipped(path) : new URLClassLoader(path) {};
    }

    /** The loader of a root whose name ends in "skipped". */
    public static final class Skipped extends URLClassLoader {
        Skipped(URL[] path) {
            super(path);
        }
    }

    static void runTheDay(ClassLoader loader) throws ReflectiveOperationException {
        Class.forName("dev.hookweave.integration.aopxml.shop.Till", false, loader);
        Class<?> day = Class.forName("dev.hookweave.integration.aopxml.shop.Day", true, loader);
        ((Runnable) day.getConstructor().newInstance()).run();
    }
}
