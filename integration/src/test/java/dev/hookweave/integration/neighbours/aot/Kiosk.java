package dev.hookweave.integration.neighbours.aot;

import static dev.hookweave.integration.neighbours.Trace.step;

import dev.hookweave.Hooks;
import dev.hookweave.integration.neighbours.Trace;

/** With no argument it is the training run, which has no agent and puts these classes into the cache. */
public final class Kiosk {
    static class Till {
        int price() {
            return 3;
        }

        int change() {
            return 1;
        }
    }

    /** The training run does not load it, so it comes from the jar and its superclass from the cache. */
    static final class NewTill extends Till {
        @Override
        int price() {
            return 4;
        }

        static Till create() {
            return new NewTill();
        }
    }

    public static void main(String[] args) throws Exception {
        if (args.length == 0) {
            step("trained", () -> new Till().price());
            return;
        }
        Hooks.matching("execution(int *..Kiosk.*Till.price())").around(call -> -(int) call.proceed());
        Till till = new Till();
        Till later = NewTill.create();
        step("pointcut", () -> till.price() + " " + later.price());

        Hooks.on(till).method("change").before(call -> Trace.add("cached"));
        Hooks.on(later).method("change").before(call -> Trace.add("later"));
        Hooks.onAll(Till.class).constructors().after(call -> Trace.add("new"));
        step("objects", () -> till.change() + later.change() + new Till().change());
    }
}
