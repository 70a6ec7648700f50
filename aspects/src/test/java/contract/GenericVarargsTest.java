package contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.Hooks;
import dev.hookweave.Invocation;
import dev.hookweave.Selection;
import org.junit.jupiter.api.Test;

/** For two enums javac passes an {@code Enum[]} where the descriptor has an array of their interface. */
class GenericVarargsTest extends Scenario {
    interface Colour {}

    enum Warm implements Colour {
        RED
    }

    enum Cold implements Colour {
        BLUE
    }

    static class Palette {
        @SafeVarargs
        final <C extends Colour> String mix(int parts, C... colours) {
            return parts + " of " + colours.length + " in "
                    + ((Object) colours).getClass().getSimpleName();
        }
    }

    private final Palette palette = new Palette();
    private final Selection<Palette> mix = Hooks.on(palette).method("mix");

    @Test
    void theBodyGetsTheCallersOwnArray() {
        mix.around(Invocation::proceed);
        assertThat(palette.mix(1, Warm.RED, Cold.BLUE)).isEqualTo("1 of 2 in Enum[]");

        mix.around(call -> call.proceedWithArg(0, 3));
        assertThat(palette.mix(1, Warm.RED, Cold.BLUE)).isEqualTo("3 of 2 in Enum[]");
    }

    @Test
    void anArrayWithAnElementThatDoesNotFitIsRejected() {
        mix.around(call -> call.proceedWith(1, new Object[] {Warm.RED, "green"}));

        assertRefusal(() -> palette.mix(1, Warm.RED)).contains("Object[] as argument 1");
    }
}
