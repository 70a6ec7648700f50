package contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.Hooks;
import dev.hookweave.Invocation;
import dev.hookweave.Selection;
import dev.hookweave.Sink;
import dev.hookweave.ref.F1;
import dev.hookweave.ref.F2;
import fixtures.Cart;
import org.junit.jupiter.api.Test;

class WrongTypeTest extends Scenario {
    static class Echo {
        <V> V same(V value) {
            return value;
        }
    }

    private final Echo echo = new Echo();
    private final Cart cart = new Cart();
    private final Selection<Cart> total = Hooks.on(cart).method("total");
    private final Selection<Cart> add = Hooks.on(cart).method("add");

    @Test
    void aResultOfTheWrongTypeNamesTheMethodBothTypesAndWhereTheHookWasRegistered() {
        String place = linesBelow(1);
        total.replace(call -> "many");

        assertRefusal(cart::total).contains("Cart", "total", "int", "String", place);
    }

    @Test
    void nullForAPrimitiveResultIsAWrongType() {
        String place = linesBelow(1);
        total.around(call -> null);

        assertRefusal(cart::total).contains("total", "int", "null", place);
    }

    @Test
    void aWiderNumberIsNotNarrowedQuietly() {
        total.replace(call -> 1L << 40);

        assertRefusal(cart::total).contains("total", "int", "Long");
    }

    @Test
    void nullIsAFitResultForAReferenceType() {
        Hooks.on(cart).method("items").replace(call -> null);

        assertThat(cart.items()).isNull();
    }

    @Test
    void theHookThatMadeTheWrongResultIsNamedNotOneThatPassedItOn() {
        String innocent = linesBelow(1);
        total.around(Invocation::proceed);
        String guilty = linesBelow(1);
        total.around(call -> "many");

        assertRefusal(cart::total).contains(guilty).doesNotContain(innocent);
    }

    @Test
    void observersNeverSeeAResultOfTheWrongType() {
        total.replace(call -> "many");
        total.result(log::add);

        assertRefusal(cart::total).contains("total");
        assertThat(log).isEmpty();
    }

    @Test
    void anArgumentOfTheWrongTypeNamesTheMethodBothTypesAndWhereTheHookWasRegistered() {
        String place = linesBelow(1);
        add.around(call -> call.proceedWith(2.5, 2));

        assertRefusal(() -> cart.add("tea", 1)).contains("add", "String", "Double", place);
        assertThat(cart.items()).isEmpty();
    }

    @Test
    void nullForAPrimitiveArgumentIsAWrongType() {
        String place = linesBelow(1);
        add.replace(call -> call.proceedWith("tea", null));

        assertRefusal(() -> cart.add("tea", 1)).contains("add", "int", "null", place);
    }

    @Test
    void theWrongNumberOfArgumentsIsRefused() {
        String place = linesBelow(1);
        add.around(call -> call.proceedWith("tea"));

        assertRefusal(() -> cart.add("tea", 1)).contains("add", place);
    }

    @Test
    void askingForAnArgumentAsTheWrongTypeNamesTheMethodAndBothTypes() {
        add.before(call -> call.arg(0, Double.class));

        assertRefusal(() -> cart.add("tea", 1)).contains("add", "String", "Double", "WrongTypeTest.java");
    }

    @Test
    void nullFromATypedReplacementOfAPrimitiveIsAWrongType() {
        String place = linesBelow(1);
        Hooks.of(cart::total).replace(() -> null);

        assertRefusal(cart::total).contains("total", "int", "null", place);
    }

    @Test
    void aTypedCallbackOnAGenericMethodNamesAnArgumentThatItCannotTake() {
        String place = linesBelow(1);
        Hooks.of((F1<String, String>) echo::same).before(log::add);
        Hooks.of((F2<Echo, String, String>) Echo::same).after((self, text) -> log.add(text));
        echo.same("tea");
        echo.same(null);

        assertThat(log).containsExactly("tea", "tea", null, null);
        assertRefusal(() -> echo.same(1)).contains("same", "String", "Integer", place);
        assertRefusal(() -> new Echo().same(1)).contains("same", "String", "Integer");
    }

    @Test
    void aTypedCallbackOnAGenericMethodNamesAResultThatItCannotTake() {
        Sink<String> sink = log::add;
        String place = linesBelow(1);
        Hooks.of((F1<String, String>) echo::same).result(sink);
        echo.same("tea");

        assertRefusal(() -> echo.same(1)).contains("same", "String", "Integer", place);
        Hooks.on(echo).method("same").remove(sink);
        assertThat(echo.same(1)).isEqualTo(1);
        assertThat(log).containsExactly("tea");
    }
}
