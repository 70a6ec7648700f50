package contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookweave.Call;
import dev.hookweave.Callback;
import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import dev.hookweave.Selection;
import fixtures.Cart;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What {@link CountTest} leaves open, shown with {@code once()}, which is {@code times(1)}. */
class OnceTest extends Scenario {
    private final Cart cart = new Cart();
    private final Selection<Cart> label = Hooks.on(cart).method("label");

    @Test
    void onceFiresExactlyOnceUnderRaces() throws Exception {
        for (int round = 1; round <= 100; round++) {
            label.once().before(note("once"));

            Threads.race(3, () -> cart.label("a"));

            assertThat(log).hasSize(round);
        }
    }

    @Test
    void onceFiresInTheNestedCallThatReachesItFirst() {
        Hooks.on(cart).allMethods().once().after(noteName());

        cart.label("calls total");

        assertThat(log).containsExactly("total");
    }

    @Test
    void onceRunsEachCallbackOfItsRegistrationOnce() {
        label.once().before(note("a"), note("b"));

        cart.label("");
        cart.label("");

        assertThat(log).containsExactly("a", "b");
    }

    @Test
    void onceIsUsedUpBeforeItsCallbackRunsEvenIfThatThrows() {
        label.once().before(call -> {
            log.addAll(Hooks.on(cart).hooks());
            throw new IOException();
        });

        assertThatThrownBy(() -> cart.label("a")).isInstanceOf(IOException.class);
        assertThat(cart.label("b")).isEqualTo("b0");
        assertThat(log).isEmpty();
    }

    @Test
    void otherCallsSkipARunningOnceAndDoNotWait() {
        label.once().before(call -> log.add(Threads.elsewhere(() -> cart.label("meanwhile"))));

        cart.label("first");

        assertThat(log).containsExactly("meanwhile0");
    }

    @Test
    void aCallThatNeverReachesItsStepDoesNotUseOnceUp() {
        Hook onError = label.once().error(log::add);
        Hook covered = label.once().replace(call -> "covered");
        label.once().replace(call -> "newest");

        assertThat(cart.label("")).isEqualTo("newest");
        assertThat(List.of(onError, covered)).allMatch(Hook::isActive);
        assertThat(cart.label("")).isEqualTo("covered");
        assertThat(cart.label("")).isEqualTo("0");
    }

    @Test
    void aOnceCallbackCanRegisterItselfAgain() {
        Selection<Cart> next = label.once();
        next.before(new Callback<Cart>() {
            @Override
            public void on(Call<Cart> call) {
                log.add(call.arg(0));
                next.before(this);
            }
        });

        List.of("a", "b", "c").forEach(cart::label);

        assertThat(log).containsExactly("a", "b", "c");
    }
}
