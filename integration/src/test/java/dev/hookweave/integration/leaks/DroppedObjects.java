package dev.hookweave.integration.leaks;

import dev.hookweave.Behavior;
import dev.hookweave.Hook;
import dev.hookweave.HookGroup;
import dev.hookweave.Hooks;
import dev.hookweave.Invocation;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;

/** Makes one kind of garbage after another, and prints whether each was collected. */
final class DroppedObjects {
    private static final List<Object> KEPT = new ArrayList<>();

    enum Case {
        TARGET_HELD_BY_ITS_CALLBACK(() -> hooked(new Counter())),
        TARGET_LISTED_BY_ACTIVE(() -> {
            Counter counter = hooked(new Counter());
            if (Hooks.active().isEmpty()) {
                throw new AssertionError("active() does not list the hook");
            }
            return counter;
        }),
        TARGET_IN_A_LIVING_GROUP(() -> {
            Counter counter = new Counter();
            keep(new HookGroup("kept")).on(counter).method("next").before(call -> counter.hooked++);
            return counter;
        }),
        TARGET_OF_A_METHOD_REFERENCE(() -> {
            Counter counter = new Counter();
            Hooks.of(counter::next).before(value -> counter.hooked++);
            return calledOften(counter);
        }),
        TARGET_OF_A_HOT_METHOD(() -> calledOften(hooked(new Counter()))),
        TARGET_WITH_A_BEHAVIOR(() -> {
            Counter counter = new Counter();
            Hooks.on(counter)
                    .become(keep(Behavior.<Counter>of(
                            Counter.class, "stuck", it -> it.method("next").replace(call -> 0))));
            return calledOften(counter);
        }),
        ORIGINAL_OF_A_LIVING_CLONE(() -> {
            Counter counter = hooked(new Counter());
            keep(counter.clone());
            return counter;
        }),
        RECEIVER_OF_A_CLASS_HOOK(() -> {
            keep(Hooks.onAll(Counter.class).method("next").around(Invocation::proceed));
            return calledOften(new Counter());
        }),
        CALLBACK_OF_A_CLOSED_CLASS_HOOK(() -> {
            Counter captured = new Counter();
            try (Hook hook = Hooks.onAll(Counter.class).method("next").before(call -> captured.hooked++)) {
                calledOften(new Counter());
            }
            return captured;
        }),
        CALLBACK_OF_A_USED_ONCE(() -> {
            Counter captured = new Counter();
            Counter target = keep(new Counter());
            Hooks.on(target).method("next").once().before(call -> captured.hooked++);
            target.next(0);
            return captured;
        });

        private final Callable<Object> garbage;

        Case(Callable<Object> garbage) {
            this.garbage = garbage;
        }
    }

    public static void main(String[] args) throws Exception {
        for (Case each : Case.values()) {
            System.out.println(
                    each + (Garbage.isCollected(new WeakReference<>(each.garbage.call())) ? " collected" : " kept"));
        }
    }

    private static Counter hooked(Counter counter) {
        Hooks.on(counter).method("next").before(call -> counter.hooked++);
        counter.next(0);
        if (counter.hooked != 1) {
            throw new AssertionError("the hook did not fire");
        }
        return counter;
    }

    private static Counter calledOften(Counter counter) {
        IntStream.range(0, 50_000).forEach(counter::next);
        return counter;
    }

    private static <T> T keep(T object) {
        KEPT.add(object);
        return object;
    }
}
