package demo.recipes;

import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import dev.hookweave.ref.F1;
import dev.hookweave.ref.V1;
import dev.hookweave.ref.V2;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/** Watches calls through method references, which the compiler checks. */
final class Observe {
    static final class Cart {
        private final List<String> items = new ArrayList<>();

        void add(String item, int count) {
            items.addAll(Collections.nCopies(count, item));
        }

        int size() {
            return items.size();
        }

        void drop(String item) {
            items.remove(item);
        }

        void drop(int position) {
            items.remove(position);
        }

        void addAll(String... more) {
            Collections.addAll(items, more);
        }

        <R> List<R> map(Function<String, R> function) {
            return items.stream().map(function).toList();
        }
    }

    public static void main(String[] args) {
        oneObjectOrAll(new Cart(), new Cart());
        severalCallbacks(new Cart());
        overloadedGenericAndVarargs(new Cart());
    }

    private static void oneObjectOrAll(Cart cart, Cart other) {
        Hook one = Hooks.of(cart::add).before((item, count) -> System.out.println("adding " + count + " " + item));
        Hook all = Hooks.of(Cart::add).after((self, item, count) -> System.out.println("a cart holds " + self.size()));
        cart.add("tea", 2);
        other.add("jam", 1);
        one.close();
        all.close();
    }

    private static void severalCallbacks(Cart cart) {
        V2<String, Integer> log = (item, count) -> System.out.println("log " + item);
        V2<String, Integer> bill = (item, count) -> System.out.println("bill " + item);
        Hooks.of(cart::add).before(log, bill, log); // log runs once
        cart.add("tea", 2);
        Hooks.of(cart::add).remove(log);
        Hooks.of(cart::add).remove(log); // already gone: nothing happens
        cart.add("jam", 1);
    }

    private static void overloadedGenericAndVarargs(Cart cart) {
        Hooks.of((V1<String[]>) cart::addAll).before(items -> System.out.println("varargs " + items.length));
        Hooks.of((V1<String>) cart::drop).before(item -> System.out.println("overloaded " + item));
        Hooks.on(cart).method("drop").withParameters(int.class).before(call -> System.out.println(call.args()));
        Hooks.of((F1<Function<String, Object>, List<Object>>) cart::map)
                .result(list -> System.out.println("generic " + list));

        cart.addAll("tea", "jam", "honey");
        cart.drop("jam");
        cart.drop(0);
        cart.map(String::length);
    }
}
