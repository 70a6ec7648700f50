package contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.Behavior;
import dev.hookweave.Callback;
import dev.hookweave.Hook;
import dev.hookweave.HookGroup;
import dev.hookweave.Hooks;
import dev.hookweave.Selection;
import dev.hookweave.ref.V2;
import fixtures.Cart;
import org.junit.jupiter.api.Test;

class GroupTest extends Scenario {
    private final HookGroup group = new HookGroup("audit");
    private final Cart cart = new Cart();
    private final Cart other = new Cart();

    @Test
    void aGroupRemembersEveryHookMadeThroughItAndCloseRemovesThemAll() {
        group.on(cart).method("total").priority(1).before(note("on"));
        group.onAll(Cart.class).method("total").before(note("onAll"));
        group.matching("execution(* fixtures.Cart.total())").before(note("matching"));
        group.of(cart::total).after(() -> log.add("bound"));
        group.of(Cart::total).selection().after(note("unbound"));
        Hook outsider = Hooks.on(other).method("total").before(note("outsider"));
        cart.total();

        group.close();
        cart.total();

        assertThat(log).containsExactly("on", "onAll", "matching", "bound", "unbound");
        assertThat(hooksOfThisTest()).containsExactly(outsider);
    }

    @Test
    void aClosedGroupCanBeUsedAgain() {
        Selection<Cart> total = group.on(cart).method("total");
        total.before(note("first use"));
        group.close();
        group.close();

        total.before(note("second use"));
        cart.total();
        group.close();
        cart.total();

        assertThat(log).containsExactly("second use");
    }

    @Test
    void closeTakesOffABehaviorGivenThroughTheGroup() {
        group.on(cart)
                .become(Behavior.of(Cart.class, "full", it -> it.method("total").replace(call -> 99)));
        assertThat(cart.total()).isEqualTo(99);

        group.close();

        assertThat(cart.total()).isZero();
    }

    @Test
    void removeTargetTakesTheGroupsHooksFromOneObject() {
        group.on(cart).method("total").before(note("gone"));
        group.of(cart::total).before(() -> log.add("gone too"));
        group.on(other).method("total").before(note("other"));
        group.onAll(Cart.class).method("total").after(note("class"));
        Hooks.on(cart).method("total").before(note("outsider"));

        group.removeTarget(cart);
        cart.total();
        other.total();

        assertThat(log).containsExactly("outsider", "class", "other", "class");
    }

    @Test
    void removeTargetTakesTheGroupsHooksFromAClassButNotItsObjects() {
        group.onAll(Cart.class).method("total").before(note("class"));
        group.on(cart).method("total").before(note("object"));

        group.removeTarget(Cart.class);
        cart.total();

        assertThat(log).containsExactly("object");
    }

    @Test
    void removeCallbackTakesOneCallbackFromEverywhereInTheGroup() {
        Callback<Object> shared = noteSelf();
        group.on(cart).method("total").before(shared, note("stays"));
        group.onAll(Cart.class).allMethods().after(shared);
        group.matching("execution(* fixtures.Cart.*(..))").before(shared);
        Hooks.on(other).method("total").before(shared);

        group.removeCallback(shared);
        cart.total();
        other.total();

        assertThat(log).containsExactly("stays", other);
    }

    @Test
    void removeCallbackFindsATypedCallback() {
        V2<String, Integer> typed = (item, count) -> log.add(item);
        Hook hook = group.of(cart::add).before(typed);

        group.removeCallback(typed);
        cart.add("tea", 1);

        assertThat(hook.isActive()).isFalse();
        assertThat(log).isEmpty();
    }

    @Test
    void removingWhatTheGroupDoesNotHaveIsQuiet() {
        Hook hook = group.on(cart).method("total").before(note("stays"));

        group.removeTarget(other);
        group.removeTarget("not even woven");
        group.removeCallback(note("absent"));

        assertThat(hook.isActive()).isTrue();
    }

    @Test
    void theGroupsNameShowsInExplainAndInErrors() {
        group.on(cart).method("total").replace(call -> "not a number");

        assertThat(Hooks.on(cart).method("total").explain()).contains("audit");
        assertRefusal(cart::total).contains("audit");
    }
}
