package dev.hookweave.integration.leaks;

import dev.hookweave.Hooks;
import dev.hookweave.Invocation;
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.List;

/** Prints by how many bytes a hundred reloads of a plugin grow the heap and then metaspace, and the loaders left. */
final class Reloads {
    public static void main(String[] args) throws Exception {
        Hooks.onAll(Counter.class).allMethods().around(Invocation::proceed);
        Hooks.matching("execution(* *..Plugin.*(..))").around(Invocation::proceed);

        reload(500); // Metaspace grows for the first few hundred, while the JVM warms up, and then levels off.
        long heap = Garbage.liveHeap();
        long metaspace = Garbage.metaspace();
        long left = reload(100);

        System.out.println((Garbage.liveHeap() - heap) + "\n" + (Garbage.metaspace() - metaspace) + "\n" + left);
    }

    private static long reload(int times) throws Exception {
        List<Reference<ClassLoader>> loaders = new ArrayList<>();
        for (int count = 0; count < times; count++) {
            loaders.add(PluginLoader.runOnce(plugin -> {}));
        }
        Thread.sleep(700); // Past a sweep, which lets go of the last few plugins' methods.
        Garbage.isCollected(loaders.get(times - 1));
        return loaders.stream().filter(loader -> !loader.refersTo(null)).count();
    }
}
