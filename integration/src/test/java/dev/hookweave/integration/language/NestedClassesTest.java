package dev.hookweave.integration.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.Hooks;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(InWovenJvm.class)
class NestedClassesTest {
    static class Outer {
        private int secret() {
            return 7;
        }

        class Inner {
            private final int seen;

            Inner(int extra) {
                seen = secret() + extra;
            }
        }
    }

    @Test
    void aNestmatesCallOfAPrivateMethodFires() {
        Outer outer = new Outer();
        Hooks.on(outer).method("secret").replace(call -> 40);

        assertThat(outer.new Inner(2).seen).isEqualTo(42);
    }

    @Test
    void anInnerClassConstructorHasTheOuterObjectAsItsFirstArgument() {
        Outer outer = new Outer();
        List<Object> args = new ArrayList<>();
        Hooks.onAll(Outer.Inner.class).constructors().before(call -> args.addAll(call.args()));

        assertThat(outer.new Inner(2).seen).isEqualTo(9);
        assertThat(args).containsExactly(outer, 2);
    }

    @Test
    void anAnonymousObjectIsHookedAloneAndKeepsWhatItCaptured() {
        IntSupplier hooked = constant(1);
        IntSupplier other = constant(2);
        Hooks.on(hooked).method("getAsInt").around(call -> -(int) call.proceed());

        assertThat(List.of(hooked.getAsInt(), other.getAsInt())).containsExactly(-1, 2);
        assertThat(hooked.getClass().getEnclosingMethod().getName()).isEqualTo("constant");
    }

    @Test
    void aLocalClassFires() {
        String greeting = String.valueOf("hello ");
        class Greeter {
            String greet(String name) {
                return greeting + name;
            }
        }
        List<String> calls = Calls.to(Hooks.onAll(Greeter.class).method("greet"));

        assertThat(new Greeter().greet("you")).isEqualTo("hello you");
        assertThat(calls).containsExactly("greet[you]");
    }

    @Test
    void aLambdaBodyIsNotAMethodToHookButWhatItCallsIs() {
        class Doubler {
            IntUnaryOperator operator() {
                return value -> twice(value);
            }

            private int twice(int value) {
                return value * 2;
            }
        }
        List<String> calls = Calls.to(Hooks.onAll(Doubler.class).allMethods());

        assertThat(new Doubler().operator().applyAsInt(4)).isEqualTo(8);
        assertThat(calls).containsExactly("operator[]", "twice[4]");
    }

    private static IntSupplier constant(int value) {
        return new IntSupplier() {
            @Override
            public int getAsInt() {
                return value;
            }
        };
    }
}
