package contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import dev.hookweave.Invocation;
import dev.hookweave.Selection;
import fixtures.Cart;
import fixtures.Greeter;
import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class ExceptionTest extends Scenario {
    private final Greeter greeter = new Greeter(log);
    private final Selection<Greeter> greet = Hooks.on(greeter).method("greet");
    private final IOException failure = new IOException("checked, and not declared");

    private Object fail(Object ignored) throws IOException {
        throw failure;
    }

    @Test
    void errorGetsTheExceptionWhichStillPropagatesAsTheSameObject() {
        Cart cart = new Cart();
        Hooks.on(cart).method("checkout").around(Invocation::proceed);
        Hooks.on(cart).method("checkout").error(log::add, log::add);

        assertThatThrownBy(() -> cart.checkout(failure)).isSameAs(failure).hasNoSuppressedExceptions();
        assertThat(log).containsExactly(failure, failure);
    }

    @Test
    void anExceptionFromAnyCallbackReachesTheCallerAsTheSameObject() {
        List<Supplier<Hook>> steps = List.of(
                () -> greet.before(this::fail),
                () -> greet.around(this::fail),
                () -> greet.replace(this::fail),
                () -> greet.after(this::fail),
                () -> greet.result(this::fail),
                () -> Hooks.of(greeter::greet).before(this::fail));

        for (Supplier<Hook> step : steps) {
            try (Hook hook = step.get()) {
                assertThatThrownBy(() -> greeter.greet("you")).isSameAs(failure);
            }
        }
    }

    @Test
    void aThrowingBeforeStopsTheCall() {
        greet.before(this::fail, note("next before"));
        greet.after(note("after"));
        greet.error(log::add);

        assertThatThrownBy(() -> greeter.greet("you")).isSameAs(failure);
        assertThat(log).isEmpty();
    }

    @Test
    void errorSeesWhatAnInterceptorOrAReplacementThrows() {
        greet.error(log::add);
        greet.once().around(this::fail);
        greet.once().replace(this::fail);

        assertThatThrownBy(() -> greeter.greet("around")).isSameAs(failure);
        assertThatThrownBy(() -> greeter.greet("replace")).isSameAs(failure);
        assertThat(log).containsExactly(failure, failure);
    }

    @Test
    void errorDoesNotSeeWhatAnAfterCallbackThrows() {
        greet.after(this::fail);
        greet.result(log::add);
        greet.error(log::add);

        assertThatThrownBy(() -> greeter.greet("you")).isSameAs(failure);
        assertThat(log).containsExactly("body");
    }

    @Test
    void errorSeesErrorsAsWellAsExceptions() {
        Error error = new LinkageError();
        greet.replace(call -> {
            throw error;
        });
        greet.error(log::add);

        assertThatThrownBy(() -> greeter.greet("you")).isSameAs(error);
        assertThat(log).containsExactly(error);
    }

    @Test
    void anExceptionFromAnErrorCallbackReachesTheCallerWithTheFirstAsSuppressed() {
        RuntimeException first = new IllegalStateException();
        Hooks.on(greeter).method("fail").error(this::fail);

        assertThatThrownBy(() -> greeter.fail(first)).isSameAs(failure).hasSuppressedException(first);
    }

    @Test
    void anErrorCallbackMayRethrowWhatItWasGiven() {
        RuntimeException thrown = new IllegalStateException();
        Hooks.on(greeter).method("fail").error(given -> {
            throw given;
        });

        assertThatThrownBy(() -> greeter.fail(thrown)).isSameAs(thrown);
    }

    @Test
    void aClassCastExceptionOfTheMethodsOwnIsNotTakenForAWrongType() {
        RuntimeException own = new ClassCastException();
        Hooks.on(greeter).method("fail").around(call -> call.proceedWith(own));

        assertThatThrownBy(() -> greeter.fail(null)).isSameAs(own);
    }
}
