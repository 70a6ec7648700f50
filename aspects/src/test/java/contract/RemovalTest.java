package contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.Callback;
import dev.hookweave.Hook;
import dev.hookweave.HookGroup;
import dev.hookweave.Hooks;
import dev.hookweave.Interceptor;
import dev.hookweave.Selection;
import dev.hookweave.Sink;
import fixtures.Cart;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RemovalTest extends Scenario {
    private final Cart cart = new Cart();
    private final Selection<Cart> total = Hooks.on(cart).method("total");
    private final Callback<Object> callback = noteName();

    @Test
    void removeTakesACallbackFromEveryStepOfThatSelection() {
        Hook before = total.before(callback);
        Hook after = total.priority(3).after(callback);
        Hook always = total.always(callback);

        Hooks.on(cart).method("total").remove(callback);
        cart.total();

        assertThat(log).isEmpty();
        assertThat(List.of(before, after, always)).noneMatch(Hook::isActive);
    }

    @Test
    void removeTakesSinksInterceptorsAndReplacementsToo() {
        Sink<Object> sink = log::add;
        Interceptor<Object> interceptor = call -> 9;
        total.result(sink);
        total.around(interceptor);
        total.replace(interceptor);

        total.remove(sink);
        total.remove(interceptor);

        assertThat(cart.total()).isZero();
        assertThat(log).isEmpty();
        assertThat(hooksOfThisTest()).isEmpty();
    }

    @Test
    void removeLeavesTheOtherCallbacksOfTheSameRegistration() {
        Hook both = total.before(callback, note("stays"));

        total.remove(callback);
        cart.total();

        assertThat(log).containsExactly("stays");
        assertThat(both.isActive()).isTrue();
    }

    @Test
    void removeLeavesTheCallbackOnMethodsOutsideTheSelection() {
        total.before(callback);
        Hooks.on(cart).method("items").before(callback);

        total.remove(callback);
        cart.total();
        cart.items();

        assertThat(log).containsExactly("items");
    }

    @Test
    void removeThroughAWiderSelectionReachesANarrowerHook() {
        Hook hook = total.before(callback);

        Hooks.on(cart).allMethods().remove(callback);
        cart.total();

        assertThat(log).isEmpty();
        assertThat(hook.isActive()).isFalse();
    }

    @Test
    void removeThroughANarrowerSelectionTakesOnlyThoseMethodsFromAWiderHook() {
        Hooks.on(cart).allMethods().before(callback);

        total.remove(callback);
        cart.total();
        cart.items();

        assertThat(log).containsExactly("items");
    }

    @Test
    void removeIsQuietWhenTheCallbackIsAbsent() {
        total.remove(callback);
        total.before(note("stays"));
        total.remove(callback);
        total.remove("no callback at all");

        cart.total();

        assertThat(log).containsExactly("stays");
    }

    @Test
    void removeNeverTouchesAnotherTargetsHooks() {
        Cart other = new Cart();
        Callback<Object> shared = noteSelf();
        Hooks.on(other).method("total").before(shared);
        Hook classWide = Hooks.onAll(Cart.class).method("total").before(shared);

        total.remove(shared);
        assertThat(classWide.isActive()).isTrue();
        Hooks.onAll(Cart.class).method("total").remove(shared);
        cart.total();
        other.total();

        assertThat(log).containsExactly(other);
    }

    @Test
    void twoOwnersNeverRemoveEachOthersHooks() {
        HookGroup first = new HookGroup("first");
        Hook ofFirst = first.on(cart).method("total").before(callback);
        Hook ofSecond = new HookGroup("second").on(cart).method("total").before(callback);

        total.remove(callback);
        assertThat(ofFirst.isActive()).isTrue();
        first.on(cart).method("total").remove(callback);
        cart.total();

        assertThat(ofSecond.isActive()).isTrue();
        assertThat(log).containsExactly("total");
    }

    @Test
    void closeIsIdempotentAndSparesALaterRegistrationOfTheSameCallback() {
        Hook old = total.before(callback);
        old.close();
        Hook again = total.before(callback);

        old.close();
        cart.total();

        assertThat(old.isActive()).isFalse();
        assertThat(again.isActive()).isTrue();
        assertThat(log).containsExactly("total");
    }

    @ParameterizedTest
    @ValueSource(strings = {"abc", "acb", "bac", "bca", "cab", "cba"})
    void hooksCanBeRemovedInAnyOrder(String order) {
        Map<String, Hook> standing = new LinkedHashMap<>();
        for (String name : List.of("a", "b", "c")) {
            standing.put(name, Hooks.on(cart).method("label").around(call -> name + call.proceed()));
        }

        for (String name : order.chars().mapToObj(Character::toString).toList()) {
            standing.remove(name).close();
            assertThat(cart.label("")).isEqualTo(String.join("", standing.keySet()) + "0");
        }
    }
}
