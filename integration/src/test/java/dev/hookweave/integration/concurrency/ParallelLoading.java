package dev.hookweave.integration.concurrency;

import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import dev.hookweave.Selection;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;

/**
 * Eight threads load the same class hierarchies, each in its own order, through loaders that take locks, while hooks
 * come and go. The arguments are the directories of the {@code Base} and the {@code Leaf} classes, and their number.
 */
public final class ParallelLoading {
    private static final int THREADS = 8;
    private static final LongAdder CALLS = new LongAdder();
    private static final LongAdder BY_POINTCUT = new LongAdder();
    private static final LongAdder BY_OBJECT = new LongAdder();

    public static void main(String[] args) throws Exception {
        ClassLoader parent = new LockingLoader(url(args[0]), ClassLoader.getSystemClassLoader());
        List<ClassLoader> loaders =
                List.of(new LockingLoader(url(args[1]), parent), new URLClassLoader(new URL[] {url(args[1])}, parent));
        int count = Integer.parseInt(args[2]);
        Hooks.matching("execution(int parallel.Leaf*.getAsInt())").before(call -> BY_POINTCUT.increment());

        List<Callable<?>> tasks = new ArrayList<>();
        for (int thread = 0; thread < THREADS; thread++) {
            List<Integer> order =
                    new ArrayList<>(IntStream.range(0, count).boxed().toList());
            Collections.shuffle(order, new Random(thread));
            ClassLoader loader = loaders.get(thread % 2);
            tasks.add(() -> loadAndCall(order, loader));
        }
        tasks.add(() -> comeAndGo(parent, count));
        Threads.together(tasks);
        System.out.printf("calls: %s%nby pointcut: %s%nby object: %s%n", CALLS, BY_POINTCUT, BY_OBJECT);

        Hooks.active().forEach(Hook::close);
        int missed = 0;
        for (int round = 0; round < count; round++) {
            missed += missedWhileLoading(new URLClassLoader(new URL[] {url(args[1])}, parent), count, round);
        }
        System.out.println("missed while loading: " + missed);
        registerUnderTheLockOf(parent, new LockingLoader(url(args[1]), parent), count);
    }

    /** The classes of the child are loaded and have not run, so a registration has yet to look at them. */
    private static void registerUnderTheLockOf(ClassLoader parent, LockingLoader child, int count) throws Exception {
        LongAdder fired = new LongAdder();
        List<Class<?>> leaves = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            leaves.add(child.loadClass("parallel.Leaf" + index));
        }
        synchronized (parent) {
            Hooks.matching("execution(int parallel.Leaf*.getAsInt(..)) && !args(String)")
                    .before(call -> fired.increment());
            Hooks.onAll(parent.loadClass("parallel.Base0")).allMethods().before(call -> {});
        }
        for (Class<?> leaf : leaves) {
            ((IntSupplier) leaf.getConstructor().newInstance()).getAsInt();
        }
        System.out.println("under the parent's lock: " + fired + " fired, child asked " + child.askedOutOfOrder);
    }

    /** Registers a hook as another thread begins to load one of the classes, and counts those in which it is silent. */
    private static int missedWhileLoading(ClassLoader loader, int count, int moment) throws Exception {
        CountDownLatch loading = new CountDownLatch(1);
        List<Class<?>> leaves = new ArrayList<>();
        LongAdder fired = new LongAdder();
        Selection<?> selection = moment % 2 == 0
                ? Hooks.onAll(IntSupplier.class).method("getAsInt")
                : Hooks.matching("execution(int parallel.Leaf*.getAsInt())");
        Callable<?> load = () -> {
            for (int index = 0; index < count; index++) {
                if (index == moment) {
                    loading.countDown();
                }
                leaves.add(loader.loadClass("parallel.Leaf" + index));
            }
            return null;
        };
        Callable<?> register = () -> {
            loading.await();
            return selection.before(call -> fired.increment());
        };
        Threads.together(List.of(load, register));
        for (Class<?> leaf : leaves) {
            ((IntSupplier) leaf.getConstructor().newInstance()).getAsInt();
        }
        Hooks.active().forEach(Hook::close);
        return Math.abs(count - fired.intValue());
    }

    private static Void loadAndCall(List<Integer> order, ClassLoader loader) throws ReflectiveOperationException {
        for (int index : order) {
            IntSupplier leaf = Class.forName("parallel.Leaf" + index, true, loader)
                    .asSubclass(IntSupplier.class)
                    .getConstructor()
                    .newInstance();
            Hooks.on(leaf).method("getAsInt").before(call -> BY_OBJECT.increment());
            if (leaf.getAsInt() == index) {
                CALLS.increment();
            }
        }
        return null;
    }

    /** Registers while holding the loader's lock, as a plugin's start-up code inside {@code loadClass} would. */
    private static Void comeAndGo(ClassLoader parent, int count) throws ClassNotFoundException {
        for (int index = count - 1; index >= 0; index--) {
            synchronized (parent) {
                Class<?> base = parent.loadClass("parallel.Base" + index);
                Hooks.onAll(base).allMethods().before(call -> {}).close();
            }
            Hooks.matching("execution(* parallel.Base" + index + "+.*(..))")
                    .before(call -> {})
                    .close();
        }
        return null;
    }

    private static URL url(String directory) throws Exception {
        return Path.of(directory).toUri().toURL();
    }

    /** Not parallel capable, and takes its one lock for resources too: a weaver that asks under its own lock hangs. */
    private static final class LockingLoader extends URLClassLoader {
        final LongAdder askedOutOfOrder = new LongAdder();

        LockingLoader(URL classes, ClassLoader parent) {
            super(new URL[] {classes}, parent);
        }

        @Override
        public synchronized URL getResource(String name) {
            askedOutOfOrder.add(Thread.holdsLock(getParent()) ? 1 : 0);
            Thread.yield();
            return super.getResource(name);
        }
    }
}
