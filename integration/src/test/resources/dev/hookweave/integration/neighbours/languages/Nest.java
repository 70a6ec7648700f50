package nest;

import static dev.hookweave.integration.neighbours.Trace.step;

import dev.hookweave.Hooks;
import dev.hookweave.integration.neighbours.Trace;
import dev.hookweave.ref.F1;

/** Refers to the private methods of a nestmate, for which Eclipse's compiler generates code. */
public class Nest {
    static class Cart {
        private void add(String item) {}

        private long total(long price, int count) {
            return price * count;
        }

        private static int tax(int amount) {
            return amount / 5;
        }

        int weigh(int grams) {
            return grams;
        }
    }

    private final Cart own = new Cart();

    private long inAnInstanceMethod() {
        Hooks.of(own::total).replace((price, count) -> price + count);
        return own.total(3, 4);
    }

    public static void main(String[] args) throws Exception {
        Cart cart = new Cart();
        step("bound", () -> {
            Hooks.of(cart::add).before(item -> Trace.add(item));
            cart.add("tea");
            new Cart().add("jam");
            return null;
        });
        step("in an instance method", new Nest()::inAnInstanceMethod);
        step("unbound", () -> {
            Hooks.of(Cart::total).before((self, price, count) -> Trace.add((self == cart) + " " + count));
            return cart.total(3, 4);
        });
        step("static", () -> {
            Hooks.of(Cart::tax).result(tax -> Trace.add(tax));
            return Cart.tax(50);
        });
        step("lambda", () -> Hooks.of((F1<Integer, Integer>) grams -> cart.weigh(grams)));
        step("lambda that does more", () -> Hooks.of((F1<Integer, Integer>) amount -> Cart.tax(amount + 1)));
    }
}
