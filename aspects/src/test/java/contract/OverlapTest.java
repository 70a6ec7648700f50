package contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.Callback;
import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import dev.hookweave.Selection;
import fixtures.Cart;
import fixtures.Square;
import org.junit.jupiter.api.Test;

/** One callback registered through selections that share some methods but not all. */
class OverlapTest extends Scenario {
    private final Cart cart = new Cart();
    private final Selection<Cart> total = Hooks.on(cart).method("total");
    private final Selection<Cart> all = Hooks.on(cart).allMethods();
    private final Callback<Object> callback = noteName();

    @Test
    void overlappingSelectionsRunACallbackOnceOnTheMethodThatTheyShare() {
        total.before(callback);
        total.withParameters().before(callback);
        all.before(callback);
        Hooks.on(cart).methods(method -> method.getName().startsWith("t")).before(callback);

        cart.total();

        assertThat(log).containsExactly("total");
    }

    @Test
    void closingTheNarrowerHandleRemovesTheCallbackFromTheSharedMethodOnly() {
        all.before(callback);

        total.before(callback).close();
        cart.total();
        cart.items();

        assertThat(log).containsExactly("items");
    }

    @Test
    void closingTheWiderHandleRemovesTheCallbackFromTheSharedMethodToo() {
        total.before(callback);

        all.before(callback).close();
        cart.total();

        assertThat(log).isEmpty();
    }

    @Test
    void onceRegisteredThroughTwoSelectionsFiresOnceOnTheSharedMethod() {
        total.once().before(callback);
        all.once().before(callback);

        cart.total();
        cart.total();

        assertThat(log).containsExactly("total");
    }

    @Test
    void twoWaysToSelectTheSameMethodOfAClassAreDuplicates() {
        Hook byName = Hooks.onAll(Cart.class).method("total").before(callback);
        Hooks.of(Cart::total).selection().before(callback).close();

        cart.total();

        assertThat(byName.isActive()).isFalse();
        assertThat(log).isEmpty();
    }

    @Test
    void closingAHandleOfSeveralCallbacksRemovesTheOneThatAnotherHandleShares() {
        Hook both = total.before(callback, note("other"));
        Hook single = total.before(callback);

        both.close();
        cart.total();

        assertThat(single.isActive()).isFalse();
        assertThat(log).isEmpty();
    }

    @Test
    void aCallbackRemovedFromOneMethodOfAWideHookCanBePutBack() {
        Selection<Cart> everyMethod = Hooks.onAll(Cart.class).allMethods();
        everyMethod.before(callback);
        Hooks.onAll(Cart.class).method("total").remove(callback);

        everyMethod.before(callback);
        cart.label("");

        assertThat(log).containsExactly("label", "total");
    }

    @Test
    void removingFromOneMethodOfAClassWideHookHoldsForItsLaterOverrides() throws Exception {
        Hooks.onAll(Square.class).allMethods().before(callback);

        Hooks.onAll(Square.class).method("area").remove(callback);
        new LateLoader().create("Tile").area();

        assertThat(log).containsExactly("glaze");
    }

    @Test
    void removingFromOneObjectsWideHookLeavesAnotherObjectWithTheSameSelection() {
        Cart other = new Cart();
        all.before(callback);
        Hooks.on(other).allMethods().before(callback);

        total.remove(callback);
        other.total();

        assertThat(log).containsExactly("total");
    }
}
