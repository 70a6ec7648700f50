package dev.hookweave.integration.concurrency;

import dev.hookweave.Hook;
import dev.hookweave.Hooks;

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

    public static void main(String[] args) throws Exception {
        Hook classWide = Hooks.onAll(Bell.class)
                .methods(method -> {
                    swap.run();
                    return true;
                })
                .before(call -> System.out.println("class-wide hook"));
        Runnable bell = laterBell();
        Runnable neighbour = laterBell();
        Hooks.on(neighbour).method("run").before(call -> System.out.println("neighbour's hook"));
        swap = () -> {
            swap = () -> {};
            classWide.close();
            Hooks.on(bell).method("run").before(call -> System.out.println("own hook"));
            System.out.println("swapped");
        };

        bell.run();
        neighbour.run();
    }

    private static Runnable laterBell() throws ReflectiveOperationException {
        return Class.forName(SwapDuringLookUp.class.getName() + "$LaterBell")
                .asSubclass(Runnable.class)
                .getConstructor()
                .newInstance();
    }
}
