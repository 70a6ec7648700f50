package contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.Hooks;
import dev.hookweave.Invocation;
import dev.hookweave.Selection;
import fixtures.Cart;
import java.lang.reflect.Member;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProceedWithArgTest extends Scenario {
    private final Cart cart = new Cart();
    private final Selection<Cart> add = Hooks.on(cart).method("add");

    @Test
    void itChangesOneArgumentForTheRestOfTheCallOnly() {
        add.around(call -> {
            call.proceedWithArg(1, 5);
            log.add(call.args());
            return call.proceed();
        });
        add.around(call -> {
            log.add(call.args());
            return call.proceedWithArg(0, null);
        });

        cart.add("tea", 2);

        assertThat(log).containsExactly(List.of("tea", 5), List.of("tea", 2), List.of("tea", 2));
        assertThat(cart.items()).containsExactly(null, null);
        assertThat(cart.total()).isEqualTo(7);
    }

    @Test
    void inAReplacementItRunsTheBodyAlsoOnAnotherThread() {
        Hooks.on(cart)
                .method("label")
                .replace(call -> Threads.elsewhere(() -> {
                    try {
                        return call.proceedWithArg(0, "changed");
                    } catch (Throwable failure) {
                        return failure.toString();
                    }
                }));

        assertThat(cart.label("a")).isEqualTo("changed0");
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 2})
    void aWrongIndexNamesTheMethodAndTheHook(int index) {
        String origin = linesBelow(1);
        add.around(call -> call.proceedWithArg(index, 1));

        assertRefusal(() -> cart.add("tea", 2)).contains("add", String.valueOf(index), origin);
    }

    @Test
    void aValueThatDoesNotFitIsRefusedBeforeTheBodyRuns() {
        add.once().around(call -> call.proceedWithArg(1, "many"));
        assertRefusal(() -> cart.add("tea", 2)).contains("add", "int", "String");
        add.once().around(call -> call.proceedWithArg(1, null));
        assertRefusal(() -> cart.add("tea", 2)).contains("add", "int", "null");

        assertThat(cart.items()).isEmpty();
    }

    /** As a user writes one, to test an interceptor. */
    private record Handmade(List<Object> args) implements Invocation<Object> {
        @Override
        public Object proceed() {
            return args;
        }

        @Override
        public Object proceedWith(Object... changed) {
            return Arrays.asList(changed);
        }

        @Override
        public Object arg(int index) {
            return args.get(index);
        }

        @Override
        public <A> A arg(int index, Class<A> type) {
            return type.cast(arg(index));
        }

        @Override
        public Object self() {
            return null;
        }

        @Override
        public Member member() {
            return null;
        }

        @Override
        public Object result() {
            return null;
        }
    }

    @Test
    void aUsersOwnInvocationInheritsIt() throws Throwable {
        assertThat(new Handmade(List.of("tea", 2)).proceedWithArg(1, 5)).isEqualTo(List.of("tea", 5));
    }
}
