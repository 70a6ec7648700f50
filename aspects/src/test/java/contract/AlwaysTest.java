package contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookweave.Call;
import dev.hookweave.Callback;
import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import dev.hookweave.MethodDisabledException;
import dev.hookweave.Selection;
import fixtures.Cart;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.logging.LogRecord;
import org.junit.jupiter.api.Test;

/** {@code always}, and the outcome that its call tells. */
class AlwaysTest extends Scenario {
    private final Cart cart = new Cart();
    private final Selection<Cart> label = Hooks.on(cart).method("label");
    private final Selection<Cart> checkout = Hooks.on(cart).method("checkout");
    private final IOException failure = new IOException("declined");
    private final Callback<Object> outcome = call -> log.add(Arrays.asList(call.result(), call.failure()));

    private void fail(Object ignored) throws IOException {
        throw failure;
    }

    @Test
    void itRunsLastWhateverItsPriorityAndSeesTheCallersArgumentsAndResult() {
        label.priority(9).always(call -> log.add(call.args()), outcome);
        label.around(call -> call.proceedWith("changed"));
        label.after(note("after"));
        label.result(result -> log.add("result"));

        cart.label("a");

        assertThat(log).containsExactly("after", "result", List.of("a"), Arrays.asList("changed0", null));
    }

    @Test
    void itRunsAfterTheErrorCallbacksAndSeesTheFailure() {
        checkout.always(outcome);
        checkout.error(thrown -> log.add("error"));

        assertThatThrownBy(() -> cart.checkout(failure)).isSameAs(failure);

        assertThat(log).containsExactly("error", Arrays.asList(null, failure));
    }

    @Test
    void itSeesWhatAnyOtherStepThrows() {
        label.always(outcome);
        List<Supplier<Hook>> faults = List.of(
                () -> label.priority(1).before(this::fail),
                () -> label.priority(-1).before(this::fail),
                () -> label.around(call -> cart.checkout(failure)),
                () -> label.after(this::fail),
                () -> label.result(this::fail));

        for (Supplier<Hook> fault : faults) {
            Hook hook = fault.get();
            assertThatThrownBy(() -> cart.label("")).isSameAs(failure);
            hook.close();
        }

        assertThat(log).hasSameSizeAs(faults).containsOnly(Arrays.asList(null, failure));
    }

    @Test
    void itDoesNotRunForADisabledMethod() {
        label.always(outcome);
        label.disable("closed");

        assertThatThrownBy(() -> cart.label("")).isInstanceOf(MethodDisabledException.class);

        assertThat(log).isEmpty();
    }

    @Test
    void oneThatThrowsReachesTheCallerAndTheOthersStillRun() {
        label.always(this::fail);
        label.always(note("next"));

        assertThatThrownBy(() -> cart.label("")).isSameAs(failure);

        assertThat(log).containsExactly("next");
    }

    @Test
    void oneThatThrowsKeepsTheMethodsExceptionAsSuppressed() {
        IOException first = new IOException("first");
        checkout.always(this::fail);

        assertThatThrownBy(() -> cart.checkout(first)).isSameAs(failure);
        assertThat(failure.getSuppressed()).containsExactly(first);
        assertThatThrownBy(() -> cart.checkout(failure)).isSameAs(failure);
    }

    @Test
    void itIsAnObserverForLogFailuresAndForSeals() {
        label.seal();
        label.logFailures().always(this::fail);

        try (Output output = new Output()) {
            assertThat(cart.label("a")).isEqualTo("a0");
            assertThat(output.records()).extracting(LogRecord::getThrown).containsExactly(failure);
        }
    }

    @Test
    void itsConditionCanAskForTheOutcome() {
        Hooks.on(cart).allMethods().when(call -> call.failure() != null).always(noteName());

        cart.label("");
        assertThatThrownBy(() -> cart.checkout(failure)).isSameAs(failure);

        assertThat(log).containsExactly("checkout");
    }

    @Test
    void itRunsForConstructorsAndStaticAndVoidMethods() {
        Hooks.onAll(Cart.class).constructors().always(outcome);
        Hooks.onAll(Cart.class).method("tax").always(outcome);
        Hooks.onAll(Cart.class).method("add").always(outcome);

        new Cart().add("tea", Cart.tax(50));

        assertThat(log).containsExactly(Arrays.asList(null, null), Arrays.asList(5, null), Arrays.asList(null, null));
    }

    @Test
    void elapsedSpansTheCallAndThenStandsStill() {
        long[] inner = new long[2];
        AtomicReference<Call<Cart>> kept = new AtomicReference<>();
        label.around(call -> {
            inner[0] = System.nanoTime();
            Thread.sleep(5);
            inner[1] = System.nanoTime();
            return call.proceed();
        });
        label.always((Call<Cart> call) -> kept.set(call));

        long start = System.nanoTime();
        cart.label("");
        Duration outer = Duration.ofNanos(System.nanoTime() - start);

        Duration elapsed = kept.get().elapsed();
        assertThat(elapsed).isBetween(Duration.ofNanos(inner[1] - inner[0]), outer);
        assertThat(kept.get().elapsed()).isEqualTo(elapsed);
    }

    @Test
    void aCallThatHasNotEndedHasNoOutcomeToTell() {
        label.before(call -> log.add(call.failure()));
        cart.label("");
        assertThat(log).containsExactly((Object) null);

        label.before(Call::elapsed);
        assertRefusal(() -> cart.label("")).contains("elapsed()", "always");
    }
}
