package dev.hookweave.integration.objects;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.Callback;
import dev.hookweave.Hooks;
import dev.hookweave.integration.Jvm;
import java.util.function.IntSupplier;
import org.junit.jupiter.api.Test;

/** The optimising compiler trusts the final fields of a constant record, and later JDKs will trust those of any class. */
class ConstantObjectsTest {
    @Test
    void aHookOnAConstantFiresInCodeThatIsCompiledAlready() {
        Jvm trusting = Jvm.plain()
                .optimising()
                .flags("-Xbatch", "-XX:+UnlockExperimentalVMOptions", "-XX:+TrustFinalNonStaticFields");

        assertThat(trusting.agent("").run(Constants.class).quietLines()).containsExactly("class: 100", "record: 100");
    }

    record Square(int side) {
        int area() {
            return side * side;
        }
    }

    static final class Circle {
        int area() {
            return 3;
        }
    }

    static final class Constants {
        private static final Square SQUARE = new Square(1);
        private static final Square OTHER_SQUARE = new Square(2);
        private static final Circle CIRCLE = new Circle();
        private static final Circle OTHER_CIRCLE = new Circle();
        private static int fired;

        public static void main(String[] args) {
            // The first time, a hook loads classes of Hookweave, which discards the compiled code.
            firings(new Circle(), new Circle(), () -> 0);
            System.out.println("class: " + firings(CIRCLE, OTHER_CIRCLE, () -> CIRCLE.area()));
            System.out.println("record: " + firings(SQUARE, OTHER_SQUARE, () -> SQUARE.area()));
        }

        /** The hook on the other object has the method woven, so the second hook needs no change of code. */
        private static int firings(Object constant, Object other, IntSupplier area) {
            Callback<Object> count = call -> fired++;
            Hooks.on(other).method("area").before(count);
            repeat(200_000, area);
            fired = 0;
            Hooks.on(constant).method("area").before(count);
            repeat(100, area);
            return fired;
        }

        private static void repeat(int times, IntSupplier area) {
            for (int i = 0; i < times; i++) {
                area.getAsInt();
            }
        }
    }
}
