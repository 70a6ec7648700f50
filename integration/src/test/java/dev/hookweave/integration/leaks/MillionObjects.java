package dev.hookweave.integration.leaks;

import dev.hookweave.HookGroup;
import dev.hookweave.Hooks;
import java.lang.ref.Reference;

/** Hooks a million objects, each with a callback that holds it, calls each once and drops it. */
final class MillionObjects {
    public static void main(String[] args) {
        HookGroup group = new HookGroup("outlives its targets");
        int fired = 0;
        for (int made = 0; made < 1_000_000; made++) {
            Counter counter = new Counter();
            (args[0].equals("group") ? group.on(counter) : Hooks.on(counter))
                    .method("next")
                    .before(call -> counter.hooked++);
            counter.next(made);
            fired += counter.hooked;
        }
        System.gc();
        System.out.println(fired + " fired, " + Hooks.active().size() + " active");
        Reference.reachabilityFence(group);
    }
}
