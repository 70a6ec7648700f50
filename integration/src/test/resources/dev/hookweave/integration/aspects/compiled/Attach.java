package compiled;

import dev.hookweave.Hook;
import dev.hookweave.HookException;
import dev.hookweave.Hooks;
import java.lang.ref.WeakReference;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Takes AspectJ's runtime, and then directories that each hold a build of one aspect, the last in code style. */
public class Attach {
    void greet(String name) {}

    public static void main(String[] args) throws Exception {
        List<WeakReference<ClassLoader>> loaders = new ArrayList<>();
        for (int i = 1; i < args.length; i++) {
            loaders.add(attach("" + Path.of(args[i]).getFileName(), url(args[i]), url(args[0])));
        }
        attach("no runtime", url(args[1]));
        ClassLoader code = new URLClassLoader(new URL[] {url(args[args.length - 1]), url(args[0])});
        for (Class<?> nested : code.loadClass("compiled.Greeting").getDeclaredClasses()) {
            if (!Modifier.isAbstract(nested.getModifiers())) {
                attach(nested.getSimpleName(), nested);
            }
        }
        for (int attempt = 0; attempt < 40 && !areGone(loaders); attempt++) {
            System.gc();
            Thread.sleep(attempt * 5L);
        }
        System.out.println("collected: " + areGone(loaders));
    }

    private static boolean areGone(List<WeakReference<ClassLoader>> loaders) {
        return loaders.stream().allMatch(loader -> loader.refersTo(null));
    }

    private static WeakReference<ClassLoader> attach(String fact, URL... path) throws Exception {
        ClassLoader loader = new URLClassLoader(path);
        attach(fact, loader.loadClass("compiled.Greeting"));
        return new WeakReference<>(loader);
    }

    private static void attach(String fact, Class<?> aspect) throws Exception {
        System.out.print(fact + ": ");
        Constructor<?> constructor = aspect.getDeclaredConstructor();
        constructor.setAccessible(true);
        try (Hook hook = Hooks.onAll(Attach.class).aspect(constructor.newInstance())) {
            new Attach().greet("Ada");
        } catch (HookException refusal) {
            System.out.println(refusal.getMessage().replace('\n', ' '));
        }
    }

    private static URL url(String path) throws Exception {
        return Path.of(path).toUri().toURL();
    }
}
