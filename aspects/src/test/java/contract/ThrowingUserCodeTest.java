package contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.hookweave.Behavior;
import dev.hookweave.Call;
import dev.hookweave.Callback;
import dev.hookweave.Condition;
import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import dev.hookweave.Invocation;
import dev.hookweave.Selection;
import fixtures.Cart;
import fixtures.Shape;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Whatever a filter, condition, supplier or definition throws, the method and the registry work afterwards. */
class ThrowingUserCodeTest extends Scenario {
    private final Cart cart = new Cart();
    private final Selection<Cart> label = Hooks.on(cart).method("label");

    @AfterEach
    void theMethodAndTheRegistryStillWork() throws Exception {
        closeHooks();
        assertThat(cart.label("a")).isEqualTo("a0");
        Threads.elsewhere(() -> label.outermost().replace(call -> "hooked"));
        assertThat(cart.label("a")).isEqualTo("hooked");
    }

    @ParameterizedTest
    @EnumSource
    void aFilterThatThrowsAtRegistrationRegistersNothing(Failure failure) {
        Throwable thrown = failure.create();

        Throwable refusal = catchThrowable(
                () -> Hooks.on(cart).methods(method -> Failure.raise(thrown)).before(note("never")));

        assertThat(refusal == thrown).isTrue();
        assertThat(hooksOfThisTest()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void aFilterThatHasThrownIsAskedAgain(Failure failure) throws Exception {
        LateLoader loader = new LateLoader();
        AtomicBoolean failing = new AtomicBoolean(true);
        Hooks.onAll(Shape.class)
                .methods(method -> loader.equals(method.getDeclaringClass().getClassLoader())
                        && (!failing.get() || Failure.<RuntimeException>raise(failure.create())))
                .before(noteName());

        try (Output output = new Output();
                loader) {
            Shape shape = loader.create("Hexagon");
            shape.area();
            failing.set(false);
            shape.area();
        }
        assertThat(log).containsExactly("area");
    }

    @ParameterizedTest
    @EnumSource
    void aFilterThatThrowsForALaterClassWarnsOnceAndLeavesItsMethodsWorking(Failure failure) throws Exception {
        LateLoader loader = new LateLoader();
        Selection<Shape> selection = Hooks.onAll(Shape.class)
                .methods(method -> loader.equals(method.getDeclaringClass().getClassLoader())
                        && Failure.<RuntimeException>raise(failure.create()));
        Hook hook = selection.before(call -> {});
        Hooks.onAll(Shape.class).method("area").before(note("bystander"));

        try (Output output = new Output();
                loader) {
            Shape shape = loader.create("Triangle");
            assertThat(shape.area() + shape.area()).isEqualTo(6);
            assertThat(output.warnings()).singleElement().asString().contains("filter", "Triangle");
            assertThat(selection.explain()).containsSubsequence("Passed over", "Triangle.area()", "threw");

            hook.close();
            assertThat(shape.area()).isEqualTo(3);
        }
        assertThat(log).containsExactly("bystander", "bystander", "bystander");
    }

    @ParameterizedTest
    @EnumSource
    void whatAConditionOrSupplierThrowsReachesThatCallerOnly(Failure failure) {
        Throwable thrown = failure.create();
        AtomicBoolean failing = new AtomicBoolean();
        Condition<Object> condition = call -> failing.get() && Failure.<RuntimeException>raise(thrown);
        Supplier<Throwable> supplier = () -> new Error("" + Failure.<RuntimeException>raise(thrown));
        List<Supplier<Hook>> hooks = List.of(
                () -> label.when(condition).before(note("never")),
                () -> label.when(condition).times(2).around(Invocation::proceed),
                () -> label.when(condition).outermost().nonReentrant().after(note("never")),
                () -> label.when(condition).always(note("never")),
                () -> Hooks.on(cart)
                        .method("total")
                        .inside(label.when(condition))
                        .before(note("never")),
                () -> label.disableWhile(self -> failing.get() && Failure.raise(thrown), Error::new),
                () -> label.disableWhile(self -> failing.get(), supplier));

        for (Supplier<Hook> registration : hooks) {
            try (Hook hook = registration.get()) {
                failing.set(true);
                assertThat(catchThrowable(() -> cart.label("")) == thrown).isTrue();
                failing.set(false);
                assertThat(cart.label("a")).isEqualTo("a0");
                assertThat(hook.isActive()).isTrue();
            }
        }
        assertThat(log).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void aDefinitionThatThrowsLeavesThePreviousBehavior(Failure failure) {
        Throwable thrown = failure.create();
        Hooks.on(cart)
                .become(Behavior.of(
                        Cart.class, "old", target -> target.method("label").replace(call -> "old")));
        Behavior<Cart> broken = Behavior.of(Cart.class, "broken", target -> {
            target.method("total").inside(target.method("label")).before(note("never"));
            Failure.raise(thrown);
        });

        assertThat(catchThrowable(() -> Hooks.on(cart).become(broken)) == thrown)
                .isTrue();

        assertThat(cart.label("")).isEqualTo("old");
        assertThat(hooksOfThisTest()).hasSize(1);
    }

    @ParameterizedTest
    @EnumSource
    void aStageThatRefusesAListenerStillReachesTheCaller(Failure failure) {
        CompletionTest.Courier courier = new CompletionTest.Courier();
        CompletableFuture<String> deaf = new CompletableFuture<>() {
            @Override
            public <U> CompletableFuture<U> newIncompleteFuture() {
                Failure.raise(failure.create());
                return null;
            }
        };
        Hooks.on(courier).method("send").onCompletion().result(log::add);

        try (Output output = new Output()) {
            assertThat(courier.send(deaf) == deaf).isTrue();
            assertThat(output.records()).hasSize(1);
        }
    }

    @Test
    void aCallbacksOwnObjectMethodsAreNeverNeeded() {
        class Touchy implements Callback<Object>, Condition<Object> {
            @Override
            public void on(Call<Object> call) {
                log.add("ran");
            }

            @Override
            public boolean test(Call<Object> call) {
                return true;
            }

            @Override
            public boolean equals(Object other) {
                throw new AssertionError("equals");
            }

            @Override
            public int hashCode() {
                throw new AssertionError("hashCode");
            }

            @Override
            public String toString() {
                throw new AssertionError("toString");
            }
        }
        Touchy touchy = new Touchy();
        label.when(touchy).before(touchy);
        label.when(new Touchy()).before(touchy);

        cart.label("");
        assertThat(label.explain()).contains("before");
        label.remove(touchy);
        cart.label("");

        assertThat(log).containsExactly("ran", "ran");
    }
}
