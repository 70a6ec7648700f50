package contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookweave.Callback;
import dev.hookweave.Hooks;
import dev.hookweave.Selection;
import fixtures.Cart;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** {@code when}, {@code onThisThread} and {@code logFailures}. */
class ModifierTest extends Scenario {
    private final Cart cart = new Cart();
    private final Selection<Cart> label = Hooks.on(cart).method("label");
    private final IOException failure = new IOException("from the hook");

    private void fail(Object ignored) throws IOException {
        throw failure;
    }

    @Test
    void whenRunsTheHookOnlyForCallsThatItAccepts() {
        label.when(call -> call.arg(0).equals("yes")).around(call -> "hooked");

        assertThat(cart.label("yes")).isEqualTo("hooked");
        assertThat(cart.label("no")).isEqualTo("no0");
    }

    @Test
    void everyWhenOfASelectionMustHold() {
        label.when(call -> call.arg(0, String.class).startsWith("a"))
                .when(call -> call.arg(0, String.class).endsWith("z"))
                .result(log::add);

        List.of("a", "z", "az").forEach(cart::label);

        assertThat(log).containsExactly("az0");
    }

    @Test
    void anExceptionFromAConditionReachesTheCaller() {
        label.when(call -> {
                    throw failure;
                })
                .before(note("never"));

        assertThatThrownBy(() -> cart.label("")).isSameAs(failure);
    }

    @Test
    void onThisThreadIgnoresCallsFromOtherThreads() throws Exception {
        label.onThisThread().replace(call -> "mine");

        assertThat(cart.label("")).isEqualTo("mine");
        assertThat(Threads.elsewhere(() -> cart.label(""))).isEqualTo("0");
    }

    @Test
    void twoThreadsCanRegisterTheSameCallbackEachForItself() throws Exception {
        Callback<Object> shared = note("ran");

        Threads.race(2, () -> {
            label.onThisThread().before(shared);
            return cart.label("");
        });

        assertThat(log).containsExactly("ran", "ran");
    }

    @Test
    void underLogFailuresAThrowingObserverIsLoggedAndTheCallGoesOn() {
        label.logFailures().before(this::fail, note("next"));
        label.logFailures().after(this::fail);
        label.logFailures().result(this::fail);

        try (Output output = new Output()) {
            assertThat(cart.label("a")).isEqualTo("a0");

            assertThat(output.records()).hasSize(3).allSatisfy(record -> {
                assertThat(record.getThrown()).isSameAs(failure);
                assertThat(record.getMessage()).contains("label", "ModifierTest.java");
            });
        }
        assertThat(log).containsExactly("next");
    }

    @Test
    void logFailuresDoesNotSwallowWhatAnInterceptorThrows() {
        label.logFailures().around(call -> {
            throw failure;
        });

        assertThatThrownBy(() -> cart.label("")).isSameAs(failure);
    }
}
