package contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.Callback;
import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import dev.hookweave.Selection;
import fixtures.Cart;
import fixtures.Greeter;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class ChangeDuringCallTest extends Scenario {
    private final Greeter greeter = new Greeter(log);
    private final Selection<Greeter> wave = Hooks.on(greeter).method("wave");

    @Test
    void aCallStillRunsAHookThatWasRemovedAfterItBegan() {
        wave.before(call -> closeHooks());
        wave.before(note("before"));
        Hooks.onAll(Greeter.class).method("wave").around(wrap("around"));
        wave.after(note("after"));

        greeter.wave();
        greeter.wave();

        assertThat(log).containsExactly("before", "around(", "body", ")around", "after", "body");
    }

    @Test
    void aCallDoesNotRunAHookThatWasAddedAfterItBegan() {
        Callback<Object> added = note("added");
        wave.before(call -> {
            wave.before(added);
            Hooks.onAll(Greeter.class).method("wave").after(added);
        });

        greeter.wave();
        greeter.wave();

        assertThat(log).containsExactly("body", "added", "body", "added");
    }

    @Test
    void aCallStillRunsAOnceHookThatWasClosedAfterItBegan() {
        wave.before(call -> closeHooks());
        wave.once().after(note("once"));

        greeter.wave();

        assertThat(log).containsExactly("body", "once");
    }

    @Test
    void aChangeMadeInsideACallHoldsForACallNestedInIt() {
        wave.once().before(call -> {
            wave.replaceVoid(note("replaced"));
            greeter.wave();
        });

        greeter.wave();

        assertThat(log).containsExactly("replaced", "body");
    }

    @Test
    void aChangeMadeOnAnotherThreadHoldsForTheNextCall() throws Exception {
        Hook hook = Threads.elsewhere(() -> wave.before(note("hooked")));
        greeter.wave();
        Threads.race(1, () -> {
            hook.close();
            return null;
        });
        greeter.wave();

        assertThat(log).containsExactly("hooked", "body", "body");
    }

    @Test
    void aChangeDoesNotWaitForARunningCall() throws Exception {
        CountDownLatch inside = new CountDownLatch(1);
        CountDownLatch changed = new CountDownLatch(1);
        wave.after(note("old"));
        wave.before(call -> {
            inside.countDown();
            Threads.await(changed);
        });
        Future<?> running = Threads.start(() -> {
            greeter.wave();
            return null;
        });

        Threads.await(inside);
        closeHooks();
        wave.after(note("new"));
        changed.countDown();
        Threads.finish(running);

        assertThat(log).containsExactly("body", "old");
    }

    @Test
    void racingRegistrationsLoseNoHook() throws Exception {
        AtomicInteger runs = new AtomicInteger();

        Threads.race(4, () -> {
            for (int i = 0; i < 50; i++) {
                wave.before(call -> runs.incrementAndGet());
                wave.before(call -> runs.addAndGet(1000)).close();
            }
            return null;
        });
        greeter.wave();

        assertThat(runs).hasValue(200);
    }

    @Test
    void hooksThatComeAndGoDuringACallNeitherSkipNorRepeatANeighbour() {
        Cart one = new Cart();
        Selection<Cart> total = Hooks.on(one).method("total");
        total.once().before(call -> {
            log.add("first");
            total.priority(1).before(note("added"));
        });
        total.once().before(note("second"));
        total.before(note("last"));

        one.total();
        one.total();

        assertThat(log).containsExactly("first", "second", "last", "added", "last");
    }
}
