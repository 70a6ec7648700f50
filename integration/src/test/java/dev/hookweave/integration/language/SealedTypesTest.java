package dev.hookweave.integration.language;

import static dev.hookweave.integration.language.Samples.call;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.Hooks;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(InWovenJvm.class)
class SealedTypesTest {
    sealed interface Shape permits Square, Open {
        int area();
    }

    record Square(int side) implements Shape {
        @Override
        public int area() {
            return side * side;
        }
    }

    abstract static non-sealed class Open implements Shape {}

    static final class Dot extends Open {
        @Override
        public int area() {
            return 0;
        }
    }

    @Test
    void aHookOnASealedInterfaceCoversEveryBranch() {
        Hooks.onAll(Shape.class).method("area").around(call -> (int) call.proceed() + 100);

        assertThat(Stream.of(new Square(3), new Dot()).map(Shape::area)).containsExactly(109, 100);
    }

    @Test
    void thePermittedSubclassesAreUnchanged() {
        assertThat(Shape.class.getPermittedSubclasses()).containsExactly(Square.class, Open.class);
    }

    @Test
    @EnabledForJreRange(minVersion = 21)
    void aRecordPatternCallsTheHookedAccessor() throws Throwable {
        Samples samples = Samples.compile("""
                package sample;
                sealed interface Term {
                    record Number(int value) implements Term {}
                    record Sum(Term left, Term right) implements Term {}
                    static int evaluate(Term term) {
                        return switch (term) {
                            case Number(int value) -> value;
                            case Sum(Term left, Term right) -> evaluate(left) + evaluate(right);
                        };
                    }
                    static int onePlusTwo() { return evaluate(new Sum(new Number(1), new Number(2))); }
                }
                """);
        Hooks.onAll(samples.loadClass("sample.Term$Number")).method("value").around(call -> (int) call.proceed() * 10);

        assertThat(call(samples.loadClass("sample.Term"), "onePlusTwo")).isEqualTo(30);
    }
}
