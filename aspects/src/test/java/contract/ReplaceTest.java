package contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import dev.hookweave.Interceptor;
import dev.hookweave.Selection;
import fixtures.Cart;
import fixtures.Greeter;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReplaceTest extends Scenario {
    private final Greeter greeter = new Greeter(log);
    private final Selection<Greeter> greet = Hooks.on(greeter).method("greet");
    private final Selection<Greeter> everyGreet = Hooks.onAll(Greeter.class).method("greet");

    @Test
    void aReplacementRunsInsteadOfTheBodyUntilClosed() {
        Hook hook = greet.replace(call -> "bye " + call.arg(0));
        assertThat(greeter.greet("you")).isEqualTo("bye you");
        assertThat(log).isEmpty();

        hook.close();

        assertThat(greeter.greet("you")).isEqualTo("hello you");
    }

    @Test
    void theObjectsOtherMethodsReachTheReplacement() {
        Cart cart = new Cart();
        cart.add("tea", 5);
        Hooks.on(cart).method("total").replace(call -> call.self().items().size());

        assertThat(cart.label("kinds: ")).isEqualTo("kinds: 1");
        assertThat(new Cart().label("total: ")).isEqualTo("total: 0");
    }

    @Test
    void proceedInsideAReplacementRunsTheOriginal() {
        greet.replace(call -> "covered");
        greet.replace(call -> call.proceedWith("them") + "!");

        assertThat(greeter.greet("you")).isEqualTo("hello them!");
    }

    @Test
    void theReplacementIsChosenByPriorityThenObjectThenNewestAndClosingItUncoversTheNext() {
        List<Hook> strongestFirst = new ArrayList<>();
        strongestFirst.add(everyGreet.priority(1).replace(call -> "high class"));
        Hook older = greet.replace(call -> "older object");
        strongestFirst.add(greet.replace(call -> "newer object"));
        strongestFirst.add(older);
        strongestFirst.add(everyGreet.replace(call -> "class"));
        strongestFirst.add(greet.priority(-1).replace(call -> "low object"));

        for (Hook hook : strongestFirst) {
            log.add(greeter.greet("you"));
            hook.close();
        }

        assertThat(log).containsExactly("high class", "newer object", "older object", "class", "low object");
    }

    @Test
    void aReplacementThatItsConditionRejectsYieldsToTheNext() {
        greet.replace(call -> "general");
        greet.when(call -> call.arg(0).equals("boss")).replace(call -> "special");

        assertThat(greeter.greet("boss")).isEqualTo("special");
        assertThat(greeter.greet("you")).isEqualTo("general");
    }

    @Test
    void registeringAReplacementAgainMakesItTheNewest() {
        Interceptor<Greeter> first = call -> "first";
        Hook original = greet.replace(first);
        greet.replace(call -> "second");

        greet.replace(first);
        assertThat(greeter.greet("you")).isEqualTo("first");

        original.close();
        assertThat(greeter.greet("you")).isEqualTo("second");
    }

    @Test
    void replaceVoidNeedsNoReturnNull() {
        Hooks.on(greeter).method("wave").replaceVoid(note("replaced"));

        greeter.wave();

        assertThat(log).containsExactly("replaced");
    }

    @Test
    void replaceVoidIsRefusedOnAMethodThatReturnsAValue() {
        assertRefusal(() -> greet.replaceVoid(note("never"))).contains("greet", "String", "replace");
    }
}
