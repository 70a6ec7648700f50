package contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.Hooks;
import dev.hookweave.ref.F1;
import dev.hookweave.ref.V1;
import fixtures.Cart;
import fixtures.Shape;
import fixtures.Square;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class ReferenceTest extends Scenario {
    static class Basket extends Cart {}

    static class Statement {
        boolean execute(String sql) {
            return true;
        }

        boolean execute(String sql, int flags) {
            return false;
        }

        <T> T echo(T value) {
            return value;
        }

        int count(String... words) {
            return words.length;
        }

        private long secret(double seed) {
            return (long) seed;
        }
    }

    private final Cart cart = new Cart();
    private final Statement statement = new Statement();

    @Test
    void aBoundReferenceTargetsThatObjectAndCallbacksGetTheArguments() {
        Hooks.of(cart::add).before((item, count) -> log.add(item.repeat(count)));

        cart.add("tea", 2);
        new Cart().add("jam", 1);

        assertThat(log).containsExactly("teatea");
    }

    @Test
    void anUnboundReferenceTargetsAllInstancesAndCallbacksGetTheReceiverFirst() {
        Hooks.of(Cart::add).after((self, item, count) -> log.add(item + self.total()));

        cart.add("tea", 2);
        new Basket().add("jam", 1);

        assertThat(log).containsExactly("tea2", "jam1");
    }

    @Test
    void staticReferencesWorkToo() {
        Hooks.of(Cart::tax).replace(price -> price / 2);

        assertThat(Cart.tax(70)).isEqualTo(35);
    }

    @Test
    void theTargetIsTheClassWrittenBeforeTheColons() {
        Hooks.of(Basket::total).replace(self -> 9);

        assertThat(List.of(new Basket().total(), cart.total())).containsExactly(9, 0);
    }

    @Test
    void interfaceMethodsCanBeReferredTo() {
        Shape shape = new Square();
        Hooks.of(shape::area).replace(() -> 9);
        Hooks.of(Shape::area).result(area -> log.add(area + 1));
        Hooks.of(Square::describe).result(text -> log.add(text.toUpperCase(Locale.ROOT)));

        shape.describe();
        new Square().area();

        assertThat(log).containsExactly(10, "AREA 9", 5);
    }

    @Test
    void aGenericInterfaceOfTheJdkCanBeReferredToOnAWovenObject() {
        Function<String, Integer> length = new Function<>() {
            @Override
            public Integer apply(String text) {
                return text.length();
            }
        };
        Hooks.of(length::apply).replace(text -> text.length() * 2);

        assertThat(length.apply("tea")).isEqualTo(6);
    }

    @Test
    void privateMethodsAndCheckedExceptionsNeedNothingMore() throws IOException {
        Hooks.of(statement::secret).replace(seed -> Math.round(seed));
        Hooks.of(cart::checkout).replace(failure -> failure.getMessage());

        assertThat(statement.secret(1.9)).isEqualTo(2);
        assertThat(cart.checkout(new IOException("paid"))).isEqualTo("paid");
    }

    @Test
    void aCastPicksOneOverload() {
        Hooks.of((F1<String, Boolean>) statement::execute).before(log::add);

        statement.execute("one");
        statement.execute("two", 0);

        assertThat(log).containsExactly("one");
    }

    @Test
    void aCastReachesGenericAndVarargsMethods() {
        Hooks.of((F1<Object, Object>) statement::echo).replace(value -> "echo " + value);
        Hooks.of((F1<String[], Integer>) statement::count).replace(words -> -words.length);

        assertThat(statement.echo("you")).isEqualTo("echo you");
        assertThat(statement.count("a", "b")).isEqualTo(-2);
    }

    @Test
    void typedCallbacksComeSeveralAtATimeRunOnceEachAndCanBeRemoved() {
        V1<String> first = prefix -> log.add("first");
        V1<String> second = prefix -> log.add("second");
        Hooks.of(cart::label).before(first, second, first);
        Hooks.of(cart::label).before(second);
        cart.label("");

        Hooks.of(cart::label).remove(first);
        Hooks.of(cart::label).remove(first);
        cart.label("");
        Hooks.on(cart).method("label").remove(second);
        cart.label("");

        assertThat(log).containsExactly("first", "second", "second");
    }

    @Test
    void selectionGivesEverythingElse() {
        Hooks.of(cart::label).selection().once().around(call -> (call.self() == cart) + " " + call.proceed());

        assertThat(List.of(cart.label("a"), cart.label("b"))).containsExactly("true a0", "b0");
    }

    @Test
    void typedAndUntypedHooksShareOneOrder() {
        Hooks.of(Cart::total).before(self -> log.add("class"));
        Hooks.on(cart).method("total").before(note("1"));
        Hooks.of(cart::total).before(() -> log.add("2"));
        Hooks.on(cart).method("total").before(note("3"));

        cart.total();

        assertThat(log).containsExactly("1", "2", "3", "class");
    }
}
