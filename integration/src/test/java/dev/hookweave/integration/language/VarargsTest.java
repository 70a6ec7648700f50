package dev.hookweave.integration.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.Hooks;
import dev.hookweave.Invocation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(InWovenJvm.class)
class VarargsTest {
    static class Words {
        int sum(int... values) {
            return IntStream.of(values).sum();
        }

        static String join(Object... parts) {
            return Arrays.toString(parts);
        }
    }

    @Test
    void theTrailingArgumentsAreOneArray() {
        List<Object> args = new ArrayList<>();
        Hooks.onAll(Words.class).allMethods().before(call -> args.addAll(call.args()));

        assertThat(new Words().sum(1, 2, 3)).isEqualTo(6);
        assertThat(Words.join("a", "b")).isEqualTo("[a, b]");
        assertThat(args).containsExactly(new int[] {1, 2, 3}, new Object[] {"a", "b"});
    }

    @Test
    void proceedPassesOnTheArrayWithoutWrappingIt() {
        Hooks.onAll(Words.class).method("join").around(Invocation::proceed);

        assertThat(List.of(Words.join(), Words.join("a"), Words.join((Object[]) null)))
                .containsExactly("[]", "[a]", "null");
    }

    @Test
    void proceedWithTakesAnotherArray() {
        Hooks.onAll(Words.class).method("sum").around(call -> call.proceedWith((Object) new int[] {10, 20}));

        assertThat(new Words().sum(1)).isEqualTo(30);
    }
}
