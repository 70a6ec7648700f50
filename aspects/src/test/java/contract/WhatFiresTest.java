package contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.Hooks;
import fixtures.Cart;
import fixtures.Square;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.util.List;
import java.util.function.IntSupplier;
import org.junit.jupiter.api.Test;

class WhatFiresTest extends Scenario {
    static class Kinds {
        private int secret() {
            return 1;
        }

        final int fixed() {
            return 2;
        }

        static int shared() {
            return 3;
        }

        synchronized int locked() {
            return 4;
        }

        int factorial(int n) {
            return n <= 1 ? 1 : n * factorial(n - 1);
        }

        IntSupplier secretLater() {
            return () -> secret();
        }
    }

    record Point(int x, int y) {}

    enum Sign {
        PLUS,
        MINUS {
            @Override
            int apply(int value) {
                return -super.apply(value);
            }
        };

        int apply(int value) {
            return value;
        }
    }

    private final Cart cart = new Cart();
    private final Kinds kinds = new Kinds();

    @Test
    void selfCallsFire() {
        Hooks.on(cart).method("add").before(call -> log.add(call.args()));

        cart.addPair("tea");

        assertThat(log).containsExactly(List.of("tea", 2));
    }

    @Test
    void reflectionAndMethodHandlesFire() throws Throwable {
        Method method = Cart.class.getMethod("total");
        MethodHandle handle = MethodHandles.lookup().unreflect(method);
        Hooks.on(cart).method("total").replace(call -> 9);

        assertThat(method.invoke(cart)).isEqualTo(9);
        assertThat((int) handle.invokeExact(cart)).isEqualTo(9);
    }

    @Test
    void methodReferencesAndLambdasMadeEarlierFire() {
        IntSupplier reference = kinds::secret;
        IntSupplier lambda = kinds.secretLater();
        assertThat(reference.getAsInt() + lambda.getAsInt()).isEqualTo(2);

        Hooks.on(kinds).method("secret").replace(call -> 10);

        assertThat(reference.getAsInt() + lambda.getAsInt()).isEqualTo(20);
    }

    @Test
    void privateFinalStaticAndSynchronizedMethodsFire() {
        for (String name : List.of("secret", "fixed", "shared", "locked")) {
            Hooks.onAll(Kinds.class).method(name).around(call -> 10 * (int) call.proceed());
        }

        assertThat(List.of(kinds.secret(), kinds.fixed(), Kinds.shared(), kinds.locked()))
                .containsExactly(10, 20, 30, 40);
    }

    @Test
    void defaultMethodsFire() {
        Square square = new Square();
        Hooks.on(square).method("describe").result(log::add);

        square.describe();
        new Square().describe();

        assertThat(log).containsExactly("area 4");
    }

    @Test
    void trueRecursionFiresEachTime() {
        Hooks.on(kinds).method("factorial").result(log::add);

        kinds.factorial(4);

        assertThat(log).containsExactly(1, 2, 6, 24);
    }

    @Test
    void aCallThatACallbackMakesFiresToo() {
        Hooks.on(cart).method("add").before(call -> {
            int count = call.arg(1, Integer.class);
            log.add(count);
            if (count > 1) {
                cart.add("again", count - 1);
            }
        });

        cart.add("tea", 3);

        assertThat(log).containsExactly(3, 2, 1);
    }

    @Test
    void oneRecordCanBeHooked() {
        Point point = new Point(1, 2);
        Hooks.on(point).method("x").replace(call -> 9);

        assertThat(List.of(point.x(), new Point(1, 2).x())).containsExactly(9, 1);
    }

    @Test
    void oneEnumConstantCanBeHooked() {
        Hooks.on(Sign.MINUS).method("apply").result(log::add);

        Sign.PLUS.apply(1);
        Sign.MINUS.apply(2);

        assertThat(log).containsExactly(-2);
    }
}
