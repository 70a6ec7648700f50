package dev.hookweave.integration.concurrency;

import dev.hookweave.Hook;
import dev.hookweave.HookGroup;
import dev.hookweave.Hooks;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Swaps a class-wide hook for an object's own while a call is finding its hooks. A filter makes the swap, as it is first
 * asked about a later subclass at just that moment.
 */
public final class SwapDuringLookUp {
    private static Runnable swap = () -> {};

    public static class Bell {
        public void ring() {}
    }

    public static class LaterBell extends Bell implements Runnable {
        @Override
        public void run() {}
    }

    public static class Gong {
        public void strike() {}
    }

    public static class LaterGong extends Gong implements Runnable {
        @Override
        public void run() {}
    }

    public static void main(String[] args) throws Exception {
        Hook classWide = Hooks.onAll(Bell.class)
                .methods(method -> {
                    swap.run();
                    return true;
                })
                .before(call -> System.out.println("class-wide hook"));
        Runnable bell = later("LaterBell");
        Runnable neighbour = later("LaterBell");
        Hooks.on(neighbour).method("run").before(call -> System.out.println("neighbour's hook"));
        swap = () -> {
            swap = () -> {};
            classWide.close();
            Hooks.on(bell).method("run").before(call -> System.out.println("own hook"));
            System.out.println("swapped");
        };

        bell.run();
        neighbour.run();

        swapAtEveryLook();
    }

    /** A filter that overflows the stack is asked again at each look, so this one can replace a pair each time. */
    private static void swapAtEveryLook() throws ReflectiveOperationException {
        Hooks.active().forEach(Hook::close);
        Hooks.onAll(Gong.class)
                .methods(method -> {
                    if (method.getDeclaringClass().isAssignableFrom(Gong.class)) {
                        return true;
                    }
                    swap.run();
                    throw new StackOverflowError();
                })
                .before(call -> {});
        Runnable gong = later("LaterGong");
        List<Integer> ran = new ArrayList<>();
        HookGroup pair = new HookGroup("pair");
        AtomicInteger swaps = new AtomicInteger();
        swap = () -> {
            if (swaps.get() < 20) {
                int number = swaps.incrementAndGet();
                pair.close();
                pair.onAll(gong.getClass()).method("run").before(call -> ran.add(number));
                pair.on(gong).method("run").before(call -> ran.add(number));
            }
        };
        swap.run();

        gong.run();

        System.out.println(ran.size() + " hooks of " + Set.copyOf(ran).size() + " pair");
    }

    private static Runnable later(String name) throws ReflectiveOperationException {
        return Class.forName(SwapDuringLookUp.class.getName() + "$" + name)
                .asSubclass(Runnable.class)
                .getConstructor()
                .newInstance();
    }
}
