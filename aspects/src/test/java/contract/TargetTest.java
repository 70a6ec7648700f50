package contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookweave.Hook;
import dev.hookweave.HookException;
import dev.hookweave.Hooks;
import dev.hookweave.Selection;
import fixtures.Cart;
import fixtures.Square;
import java.util.Arrays;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class TargetTest extends Scenario {
    private final Cart cart = new Cart();
    private final Cart other = new Cart();

    @Test
    void onHooksThatObjectAndNoOther() {
        try (Hook hook =
                Hooks.on(cart).method("add").before(call -> log.add(call.args().toString()))) {
            cart.add("tea", 2);
            other.add("jam", 1);
            assertThat(hook.isActive()).isTrue();
        }
        cart.add("rye", 1);

        assertThat(log).containsExactly("[tea, 2]");
    }

    @Test
    void onRefusesAClassNamingOnAll() {
        assertRefusal(() -> Hooks.on(Cart.class)).contains("Cart", "onAll");
    }

    @Test
    void onAllHooksPresentAndFutureInstances() {
        Hooks.onAll(Cart.class).method("total").before(noteSelf());
        Cart future = new Cart();

        cart.total();
        future.total();

        assertThat(log).containsExactly(cart, future);
    }

    @Test
    void onAllHooksPresentAndFutureSubtypes() throws Exception {
        Square present = new Square() {};
        Hooks.onAll(Square.class).method("area").result(log::add);

        present.area();
        new LateLoader().create("Tile").area();

        assertThat(log).containsExactly(4, 5);
    }

    @Test
    void onAllHooksStaticMethodsToo() {
        Hooks.onAll(Cart.class).method("tax").after(call -> log.add(Arrays.asList(call.self(), call.result())));

        Cart.tax(70);

        assertThat(log).containsExactly(Arrays.asList(null, 7));
    }

    @Test
    void anObjectTargetRefusesAStaticMethodNamingOnAll() {
        assertRefusal(() -> Hooks.on(cart).method("tax").before(note("never"))).contains("tax", "static", "onAll");
    }

    @Test
    void anObjectTargetFindsTheMethodsOfItsRuntimeClass() {
        Object untyped = cart;
        Hooks.on(untyped).method("total").before(noteName());

        cart.total();

        assertThat(log).containsExactly("total");
    }

    @Test
    void activeListsEveryOpenHookAndNoClosedOne() {
        Hook onObject = Hooks.on(cart).method("add").before(note("a"));
        Hook onClass = Hooks.onAll(Cart.class).method("add").before(note("b"));
        Hook onPointcut = Hooks.matching("execution(* fixtures.Cart.total())").before(note("c"));
        Hooks.on(other).method("add").before(note("d")).close();

        assertThat(hooksOfThisTest()).containsExactlyInAnyOrder(onObject, onClass, onPointcut);
    }

    @Test
    void activeListsAHookOnManyMethodsOnce() {
        Hook hook = Hooks.on(cart).allMethods().before(note("a"));

        assertThat(hooksOfThisTest()).containsExactly(hook);
    }

    @Test
    void activeIsASnapshot() {
        Hook hook = Hooks.on(cart).method("add").before(note("a"));
        List<Hook> snapshot = Hooks.active();

        hook.close();

        assertThat(snapshot).contains(hook);
    }

    @Test
    void hooksListsThoseOfThatTargetAlone() {
        Hook mine = Hooks.on(cart).method("add").before(note("a"));
        Hook alsoMine = Hooks.on(cart).method("total").after(note("b"));
        Hook classWide = Hooks.onAll(Cart.class).method("add").before(note("c"));

        assertThat(Hooks.on(cart).hooks()).containsExactlyInAnyOrder(mine, alsoMine);
        assertThat(Hooks.on(other).hooks()).isEmpty();
        assertThat(Hooks.onAll(Cart.class).hooks()).containsExactly(classWide);
    }

    @Test
    void aNullTargetOrCallbackFailsAtRegistration() {
        Selection<Cart> add = Hooks.on(cart).method("add");
        List<ThrowingCallable> mistakes = List.of(
                () -> Hooks.on(null),
                () -> Hooks.onAll((Class<?>) null),
                () -> Hooks.onAll((String) null),
                () -> add.before(note("first"), null),
                () -> add.around(null),
                () -> add.when(null));

        assertThat(mistakes)
                .allSatisfy(mistake ->
                        assertThatThrownBy(mistake).isInstanceOfAny(NullPointerException.class, HookException.class));
        assertThat(hooksOfThisTest()).isEmpty();
    }

    @Test
    void aClassHookAddedAfterAnObjectHookFiresAndOutlivesIt() {
        Cart one = new Cart();
        Hook onObject = Hooks.on(one).method("total").before(note("object"));
        one.total();
        Hooks.onAll(Cart.class).method("total").before(note("class"));

        one.total();
        onObject.close();
        one.total();

        assertThat(log).containsExactly("object", "object", "class", "class");
    }
}
