package dev.hookweave.integration.neighbours.loaders;

import static dev.hookweave.integration.neighbours.Trace.step;

import dev.hookweave.Hooks;
import dev.hookweave.integration.neighbours.Trace;
import dev.hookweave.integration.neighbours.plugin.Counter;
import dev.hookweave.integration.neighbours.plugin.SelfHooking;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.function.IntSupplier;

/** Loads one plugin through each kind of loader. The arguments are its classes and the Hookweave jar. */
public final class Host {
    public static void main(String[] args) throws Exception {
        Path classes = Path.of(args[0]);
        URL plugin = classes.toUri().toURL();
        URL hookweave = Path.of(args[1]).toUri().toURL();

        hookFromOutside("child-first", new ChildFirstLoader(plugin));
        hookFromOutside("isolated", new URLClassLoader(new URL[] {plugin}, null));
        hookFromOutside("bundle", new BundleLoader(classes));
        hookFromOutside("own copy", new ChildFirstLoader(plugin, hookweave));
        step("namesake", new Counter()::getAsInt);

        hookFromInside("child-first", new ChildFirstLoader(plugin));
        hookFromInside("child-first with a copy", new ChildFirstLoader(plugin, hookweave));
        hookFromInside("isolated with a copy", new URLClassLoader(new URL[] {plugin, hookweave}, null));
    }

    private static void hookFromOutside(String kind, ClassLoader loader) throws Exception {
        IntSupplier counter = (IntSupplier) instance(Counter.class, loader);
        step(kind + " from outside", () -> {
            counter.getAsInt();
            Hooks.onAll(counter.getClass()).method("getAsInt").before(call -> Trace.add(kind));
            Hooks.on(counter).method("getAsInt").result(Trace::add);
            return counter.getAsInt();
        });
    }

    private static void hookFromInside(String kind, ClassLoader loader) throws Exception {
        step(kind + " from inside", (Callable<?>) instance(SelfHooking.class, loader));
    }

    private static Object instance(Class<?> namesake, ClassLoader loader) throws ReflectiveOperationException {
        Class<?> type = loader.loadClass(namesake.getName());
        if (type.getClassLoader() != loader) {
            throw new AssertionError(loader + " delegated " + type);
        }
        return type.getConstructor().newInstance();
    }
}
