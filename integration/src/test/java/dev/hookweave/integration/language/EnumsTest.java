package dev.hookweave.integration.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.Hooks;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(InWovenJvm.class)
class EnumsTest {
    enum Operation {
        PLUS {
            @Override
            int apply(int a, int b) {
                return a + b;
            }
        },
        TIMES {
            @Override
            int apply(int a, int b) {
                return a * b;
            }
        };

        abstract int apply(int a, int b);

        String symbol() {
            return switch (this) {
                case PLUS -> "+";
                case TIMES -> "*";
            };
        }
    }

    enum Level {
        LOW(1),
        HIGH(9);

        final int weight;

        Level(int weight) {
            this.weight = weight;
        }
    }

    @Test
    void aHookOnOneConstantLeavesTheOthersAlone() {
        Hooks.on(Operation.PLUS).method("symbol").replace(call -> "plus");

        assertThat(Stream.of(Operation.values()).map(Operation::symbol)).containsExactly("plus", "*");
    }

    @Test
    void aHookOnTheEnumCoversConstantBodies() {
        List<String> calls = Calls.to(Hooks.onAll(Operation.class).method("apply"));

        assertThat(Operation.PLUS.apply(1, 2) + Operation.TIMES.apply(3, 4)).isEqualTo(15);
        assertThat(calls).containsExactly("apply[1, 2]", "apply[3, 4]");
    }

    @Test
    void valueOfFires() {
        List<String> calls =
                Calls.to(Hooks.onAll(Operation.class).method("valueOf").withParameters(String.class));

        assertThat(Operation.valueOf("TIMES")).isSameAs(Operation.TIMES);
        assertThat(calls).containsExactly("valueOf[TIMES]");
    }

    @Test
    void aConstructorHookSeesTheConstantsBeingMade() {
        List<String> made = new ArrayList<>();
        Hooks.onAll(Level.class)
                .constructors()
                .after(call -> made.add(call.self().name() + call.self().weight));

        assertThat(EnumSet.allOf(Level.class)).hasSize(2);
        assertThat(made).containsExactly("LOW1", "HIGH9");
    }
}
