package contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookweave.Call;
import dev.hookweave.HookException;
import dev.hookweave.Hooks;
import fixtures.Cart;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class CallTest extends Scenario {
    static class Mixer {
        String mix(boolean z, byte b, char c, short s, int i, long j, float f, double d) {
            return "" + z + b + c + s + i + j + f + d;
        }

        int count(String... words) {
            return words.length;
        }

        int shrink(int size) {
            size--;
            return size;
        }
    }

    private final Cart cart = new Cart();
    private final Mixer mixer = new Mixer();

    @Test
    void aCallGivesItsReceiverMemberAndArguments() throws Exception {
        Hooks.on(cart).method("add").before(call -> {
            Collections.addAll(log, call.self(), call.member(), call.args());
            Collections.addAll(log, call.arg(0), call.arg(1, Integer.class));
        });

        cart.add("tea", 2);

        Method add = Cart.class.getMethod("add", String.class, int.class);
        assertThat(log).containsExactly(cart, add, List.of("tea", 2), "tea", 2);
    }

    @Test
    void everyPrimitiveArrivesInItsOwnBoxAndGoesBackUnchanged() {
        Hooks.on(mixer).method("mix").around(call -> {
            log.addAll(call.args());
            return call.proceedWith(call.args().toArray());
        });

        assertThat(mixer.mix(true, (byte) -1, 'c', (short) 2, 3, 4L, 5f, 6d)).isEqualTo("true-1c2345.06.0");
        assertThat(log).containsExactly(true, (byte) -1, 'c', (short) 2, 3, 4L, 5f, 6d);
    }

    @Test
    void aTypedArgumentCanBeAskedForByItsPrimitiveClass() {
        Hooks.on(cart).method("add").before(call -> log.add(call.arg(1, int.class) + 1));

        cart.add("tea", 2);

        assertThat(log).containsExactly(3);
    }

    @Test
    void argumentsMayBeNull() {
        Hooks.on(cart).method("add").before(call -> Collections.addAll(log, call.args(), call.arg(0, String.class)));

        cart.add(null, 2);

        assertThat(log).containsExactly(Arrays.asList(null, 2), null);
    }

    @Test
    void varargsAreOneArgument() {
        String[] words = {"a", "b"};
        Hooks.on(mixer).method("count").before(call -> log.addAll(call.args()));

        mixer.count(words);

        assertThat(log).singleElement().isSameAs(words);
    }

    @Test
    void theArgumentListCannotBeChanged() {
        Hooks.on(cart).method("add").before(call -> call.args().set(1, 99));

        assertThatThrownBy(() -> cart.add("tea", 2)).isInstanceOf(UnsupportedOperationException.class);
    }

    @Test
    void anArgumentThatIsNotThereIsAnError() {
        Hooks.on(cart).method("add").before(call -> call.arg(2));

        assertThatThrownBy(() -> cart.add("tea", 2))
                .isInstanceOfAny(IndexOutOfBoundsException.class, HookException.class);
    }

    @Test
    void afterSeesTheArgumentsAndTheResult() {
        Hooks.on(mixer).method("shrink").after(call -> Collections.addAll(log, call.arg(0), call.result()));

        mixer.shrink(5);

        assertThat(log).containsExactly(5, 4);
    }

    @Test
    void theResultIsGivenInAfterCallbacksOnly() {
        Hooks.on(cart).method("total").before(Call::result);

        assertThatThrownBy(cart::total)
                .isInstanceOfAny(HookException.class, IllegalStateException.class)
                .hasMessageContaining("after");
    }

    @Test
    void resultGetsTheResultAloneAndNullForVoid() {
        Hooks.on(cart).allMethods().result(log::add);

        cart.add("tea", 2);
        cart.total();

        assertThat(log).containsExactly(null, 2);
    }

    @Test
    void aCallThatIsKeptDoesNotChangeWithLaterCalls() {
        List<Call<Cart>> kept = new ArrayList<>();
        Hooks.on(cart).method("label").after(kept::add);

        cart.label("a");
        cart.label("b");

        assertThat(kept).extracting(call -> call.arg(0) + "=" + call.result()).containsExactly("a=a0", "b=b0");
    }
}
