package contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookweave.Call;
import dev.hookweave.HookException;
import dev.hookweave.Hooks;
import dev.hookweave.Selection;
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

    static class Joiner {
        String join(String a) {
            return a;
        }

        String join(int a, String b) {
            return a + b;
        }

        String join(String a, long b, int c) {
            return a + b + c;
        }

        String join(int a, String b, String c, long d) {
            return a + b + c + d;
        }

        String join(String a, String b, String c, String d, int e) {
            return a + b + c + d + e;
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
    void eachOfSeveralHooksSeesEveryArgumentAndTheResult() {
        Joiner joiner = new Joiner();
        Selection<Joiner> join = Hooks.onAll(Joiner.class).method("join");
        join.before(call -> log.add(call.args()), call -> log.add(call.args()));
        join.around(wrap("outer"));
        join.around(wrap("inner"));
        join.after(call -> log.add(call.args()), call -> Collections.addAll(log, call.args(), call.result()));

        // A method's first call never takes the tuned path.
        for (int round = 0; round < 2; round++) {
            assertSeen(joiner.join("a"), "a", List.of("a"));
            assertSeen(joiner.join(1, "b"), "1b", List.of(1, "b"));
            assertSeen(joiner.join("a", 2, 3), "a23", List.of("a", 2L, 3));
            assertSeen(joiner.join(1, "b", "c", 4), "1bc4", List.of(1, "b", "c", 4L));
            assertSeen(joiner.join("a", "b", "c", "d", 5), "abcd5", List.of("a", "b", "c", "d", 5));
        }
    }

    private void assertSeen(String returned, String result, List<?> arguments) {
        assertThat(returned).isEqualTo(result);
        assertThat(log)
                .containsExactly(
                        arguments, arguments, "outer(", "inner(", ")inner", ")outer", arguments, arguments, result);
        log.clear();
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
