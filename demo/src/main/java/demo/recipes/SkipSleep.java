package demo.recipes;

import dev.hookweave.Hooks;
import java.util.concurrent.atomic.AtomicLong;

/** Lets an hour pass at once. */
final class SkipSleep {
    public static void main(String[] args) throws InterruptedException {
        AtomicLong now = new AtomicLong();
        Hooks.of(System::currentTimeMillis).replace(now::get);
        Hooks.onAll(Thread.class)
                .method("sleep")
                .withParameters(long.class)
                .replaceVoid(call -> now.addAndGet(call.arg(0, long.class)));

        long start = System.currentTimeMillis();
        Thread.sleep(3_600_000);
        System.out.println(System.currentTimeMillis() - start + " ms have passed");
    }
}
