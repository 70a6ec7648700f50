package dev.hookweave.integration.aopxml.hosts;

import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import java.lang.ref.WeakReference;
import java.net.URLClassLoader;
import java.util.List;

/**
 * Has the aspect {@link HostAspect} in its own loader. Its arguments are the shop's jar, a root that lists further aspects, and one
 * with no file.
 */
public final class Redeploys {
    private Redeploys() {}

    public static void main(String[] args) throws Exception {
        System.out.println("at start: " + Hooks.active());
        WeakReference<ClassLoader> dropped = deploy("with its own", args[1], args[0]);
        for (int tries = 0; tries < 200 && !dropped.refersTo(null); tries++) {
            System.gc();
            Thread.sleep(25);
        }
        System.out.println("collected: " + dropped.refersTo(null));
        List<Hook> left = Hooks.active();
        System.out.println("left: " + left.size());
        deploy("with none", args[2], args[0]);
        left.forEach(Hook::close);
        deploy("after closing", args[2], args[0]);
    }

    private static WeakReference<ClassLoader> deploy(String name, String root, String shop) throws Exception {
        try (URLClassLoader loader = Loaders.open(root, shop)) {
            System.out.print(name + ": -");
            Loaders.runTheDay(loader);
            System.out.println();
            System.out.println("hooks " + name + ": " + Hooks.active().size());
            return new WeakReference<>(loader);
        }
    }
}
