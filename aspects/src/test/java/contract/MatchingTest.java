package contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.Callback;
import dev.hookweave.Hooks;
import fixtures.Cart;
import fixtures.Square;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MatchingTest extends Scenario {
    @Retention(RetentionPolicy.RUNTIME)
    @interface Audited {}

    static class Bank {
        @Audited
        void withdraw() {}

        void browse() {}
    }

    private final Cart cart = new Cart();

    private void useCart() {
        cart.addPair("tea");
        cart.label("");
        Cart.tax(1);
    }

    @Test
    void matchingSelectsByAnExecutionPointcut() {
        Hooks.matching("execution(void fixtures.Cart.add*(String, ..))").before(noteName());

        useCart();

        assertThat(log).containsExactly("addPair", "add");
    }

    @Test
    void matchingCoversPresentAndFutureClasses() throws Exception {
        Square present = new Square();
        Hooks.matching("execution(int fixtures..*.area())").result(log::add);

        present.area();
        new LateLoader().create("Triangle").area();

        assertThat(log).containsExactly(4, 3);
    }

    @Test
    void aPointcutCanNameAClassThatIsNotLoadedYet() throws Exception {
        Hooks.matching("execution(* fixtures.late.Tile.glaze())").replace(call -> 10);

        assertThat(new LateLoader().create("Tile").area()).isEqualTo(14);
    }

    @Test
    void aSubtypePatternFiresOncePerCall() throws Exception {
        Hooks.matching("execution(* fixtures.Shape+.*(..))").before(noteName());

        new LateLoader().create("Tile").describe();

        assertThat(log).containsExactly("describe", "area", "glaze");
    }

    @Test
    void pointcutsCombineWithAndOrAndNot() {
        Hooks.matching("within(fixtures.Cart) && (execution(int *(..)) || execution(* add(..)))"
                        + " && !execution(static * *(..))")
                .before(noteName());

        useCart();

        assertThat(log).containsExactly("add", "total");
    }

    @Test
    void aPointcutCanSelectByAnnotation() {
        Hooks.matching("execution(@contract.MatchingTest.Audited * *(..))").before(noteName());

        new Bank().browse();
        new Bank().withdraw();

        assertThat(log).containsExactly("withdraw");
    }

    @Test
    void aPointcutHookTakesModifiersAndCanBeRemovedByAnEqualPointcut() {
        Callback<Object> callback = noteSelf();
        Hooks.matching("execution(* fixtures.Cart.total())")
                .when(call -> call.self() == cart)
                .before(callback);
        cart.total();
        new Cart().total();

        Hooks.matching("execution(* fixtures.Cart.total())").remove(callback);
        cart.total();

        assertThat(log).containsExactly(cart);
    }

    @Test
    void aPointcutCanTestEachCall() {
        Hooks.matching("execution(* fixtures.Cart.add(..)) && cflow(execution(* fixtures.Cart.addPair(..)))")
                .before(note("in a pair"));
        Hooks.matching("execution(* fixtures.Shape+.describe()) && this(fixtures.Square)")
                .before(note("a square"));

        cart.add("tea", 1);
        cart.addPair("tea");
        new Square().describe();

        assertThat(log).containsExactly("in a pair", "a square");
    }

    @Test
    void aBadPointcutIsRefusedWithItsPosition() {
        assertRefusal(() ->
                        Hooks.matching("execution(* fixtures.Cart.add(..) oops").before(noteName()))
                .contains("execution(* fixtures.Cart.add(..) oops")
                .containsPattern("\\b3[45]\\b");
    }

    @Test
    void aPointcutConfinedToAClassThatIsNotWovenIsRefused() {
        assertRefusal(() -> Hooks.matching("execution(* fixtures.excluded.Unwoven.*(..))")
                        .before(noteName()))
                .contains("Unwoven", "exclude=");
    }

    @Test
    void aPointcutThatNamesNoMethodOfAKnownClassIsRefused() {
        assertRefusal(() -> Hooks.matching("execution(* fixtures.Cart.totl())").before(noteName()))
                .contains("totl");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "fixtures.Cart.add",
                "handler(Exception)",
                "preinitialization(fixtures.Cart.new(..))",
                "execution(* *(..)) && cflow(adviceexecution())",
                "execution(int,int fixtures.Cart.total())",
                "execution(* fixtures...Cart.total())",
                "execution(* fixtures.Cart.())",
                "execution(* fixtures.Cart.add(String,))",
                "within(fixtures..)",
                "execution(* fixtures.Cart.add(..)) trailing"
            })
    void whatIsNoSupportedPointcutIsRefused(String pointcut) {
        assertRefusal(() -> Hooks.matching(pointcut).before(noteName())).containsIgnoringCase("pointcut");
    }
}
