package dev.hookweave.integration.leaks;

import dev.hookweave.Hooks;
import dev.hookweave.Invocation;
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Prints by how many bytes a hundred reloads of a plugin grow the heap and then metaspace, and the loaders left. */
final class Reloads {
    /**
     * A leak shows in every round. Metaspace also jumps in one or two, so its median counts. The heap swings by up to 150
     * KB with the dead entries of weak tables, which cancels out only in the mean.
     */
    private static final int ROUNDS = 5;

    public static void main(String[] args) throws Exception {
        Hooks.onAll(Counter.class).allMethods().around(Invocation::proceed);
        Hooks.matching("execution(* *..Plugin.*(..))").around(Invocation::proceed);

        reload(400); // Metaspace grows for the first few hundred, while the JVM warms up, and then levels off.
        long heap = -Garbage.liveHeap();
        long[] metaspace = new long[ROUNDS];
        long left = 0;
        for (int round = 0; round < ROUNDS; round++) {
            metaspace[round] = -Garbage.metaspace();
            left += reload(100);
            System.gc();
            metaspace[round] += Garbage.metaspace();
        }
        heap += Garbage.liveHeap();

        System.out.println(heap / ROUNDS + "\n" + median(metaspace) + "\n" + left);
    }

    private static long median(long[] values) {
        Arrays.sort(values);
        return values[values.length / 2];
    }

    private static long reload(int times) throws Exception {
        List<Reference<ClassLoader>> loaders = new ArrayList<>();
        for (int count = 0; count < times; count++) {
            loaders.add(PluginLoader.runOnce(plugin -> {}));
        }
        Thread.sleep(700); // Past a sweep, which lets go of the last few plugins' methods.
        // Not only the last may need time: the JIT holds the class of whichever method it is compiling.
        long left = 0;
        for (Reference<ClassLoader> loader : loaders) {
            left += loader.refersTo(null) || (left == 0 && Garbage.isCollected(loader)) ? 0 : 1;
        }
        return left;
    }
}
