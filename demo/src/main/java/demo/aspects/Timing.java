package demo.aspects;

import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import io.micrometer.core.annotation.Timed;
import io.micrometer.core.aop.TimedAspect;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;

/** Micrometer's own aspect times one object, with no container and no proxy. */
public class Timing {
    static class Kitchen {
        void breakfast() {
            brew();
            brew();
        }

        @Timed("brewing")
        private void brew() {}
    }

    public static void main(String[] args) {
        MeterRegistry meters = new SimpleMeterRegistry();
        Kitchen kitchen = new Kitchen();
        try (Hook timing = Hooks.on(kitchen).aspect(new TimedAspect(meters))) {
            kitchen.breakfast();
            new Kitchen().breakfast();
        }
        kitchen.breakfast();
        System.out.println("timed calls: " + meters.get("brewing").timer().count());
    }
}
