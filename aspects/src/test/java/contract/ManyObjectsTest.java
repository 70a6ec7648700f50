package contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.Callback;
import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import dev.hookweave.Interceptor;
import fixtures.Cart;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Objects with hooks of the same kind share what they can, and nothing shows it. */
class ManyObjectsTest extends Scenario {
    private final List<Cart> carts = Stream.generate(Cart::new).limit(300).toList();

    @Test
    void eachObjectRunsItsOwnCallbacksOnEachOfItsMethods() {
        for (int i = 0; i < carts.size(); i++) {
            int number = i;
            Hooks.on(carts.get(i)).allMethods().before(call -> log.add(number));
            Hooks.on(carts.get(i)).method("total").around(call -> (int) call.proceed() + number);
            Hooks.on(carts.get(i)).method("total").result(total -> log.add(number + "=" + total));
        }

        for (int round = 0; round < 3; round++) {
            Hook classWide =
                    Hooks.onAll(Cart.class).method("items").priority(round - 1).before(note("class"));
            for (int i = 0; i < carts.size(); i++) {
                log.clear();
                assertThat(carts.get(i).label("#")).isEqualTo("#" + i);
                carts.get(i).items();
                assertThat(log)
                        .isEqualTo(
                                round < 2
                                        ? List.of(i, i, i + "=" + i, i, "class")
                                        : List.of(i, i, i + "=" + i, "class", i));
            }
            classWide.close();
        }
    }

    @Test
    void closingOneObjectsHookLeavesTheOthers() {
        Callback<Object> shared = noteSelf();
        List<Hook> hooks = carts.stream()
                .map(cart -> Hooks.on(cart).method("total").before(shared))
                .toList();
        carts.forEach(Cart::total);
        List<Cart> left = new ArrayList<>();
        for (int i = 0; i < carts.size(); i++) {
            if (i % 7 == 0) {
                left.add(carts.get(i));
            } else {
                hooks.get(i).close();
            }
        }
        log.clear();

        carts.forEach(Cart::total);

        assertThat(log).isEqualTo(left);
        assertThat(hooksOfThisTest()).hasSize(left.size());
    }

    @Test
    void aFaultNamesTheLineOfItsOwnObjectsHookWhereTwoLinesTakeTurns() {
        Interceptor<Object> wrong = call -> "no number";
        for (int i = 0; i < carts.size(); i += 2) {
            String first = linesBelow(1);
            Hooks.on(carts.get(i)).method("total").replace(wrong);
            String second = linesBelow(1);
            Hooks.on(carts.get(i + 1)).method("total").replace(wrong);

            assertRefusal(carts.get(i)::total).contains(first);
            assertRefusal(carts.get(i + 1)::total).contains(second);
        }
    }

    @Test
    void anObjectLetsGoOfAClosedClassWideCallbackWithoutAnotherCall() throws Exception {
        Cart cart = carts.get(0);
        Hooks.on(cart).method("total").before(note("own"));

        assertThat(Heap.isCollected(closedAfterACall(cart))).isTrue();
        assertThat(Hooks.on(cart).hooks()).hasSize(1);
    }

    private WeakReference<Object> closedAfterACall(Cart cart) {
        Callback<Object> callback = note("class");
        try (Hook hook = Hooks.onAll(Cart.class).method("total").before(callback)) {
            cart.total();
        }
        return new WeakReference<>(callback);
    }
}
