package dev.hookweave.integration.aopxml.hosts;

import java.net.URL;
import java.nio.file.Path;
import org.aspectj.weaver.loadtime.WeavingURLClassLoader;

/** Runs the day in a loader that calls AspectJ's weaver itself, as a container may. The argument is the shop's jar. */
public final class Weaves {
    private Weaves() {}

    public static void main(String[] args) throws Exception {
        URL[] path = {Path.of(args[0]).toUri().toURL()};
        try (var loader = new WeavingURLClassLoader(path, Weaves.class.getClassLoader())) {
            Loaders.runTheDay(loader);
        }
    }
}
