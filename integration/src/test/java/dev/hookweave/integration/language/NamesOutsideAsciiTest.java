package dev.hookweave.integration.language;

import static dev.hookweave.integration.language.Samples.call;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookweave.HookException;
import dev.hookweave.Hooks;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(InWovenJvm.class)
class NamesOutsideAsciiTest {
    private static final String NAME = "sample.fields.größe.Корзина";

    private final Samples samples = Samples.compile("""
            package sample.fields.größe;
            class Корзина {
                int número;
                int 追加(int 数) { return número += 𝑓(数); }
                static int 𝑓(int x) { return x * 2; }
            }
            """);

    @Test
    void methodsAndFieldsAreHookedByTheirNames() throws Throwable {
        Object basket = samples.create(NAME);
        List<String> calls = Calls.to(
                Hooks.on(basket).method("追加"),
                Hooks.onAll(basket.getClass()).method("𝑓"),
                Hooks.on(basket).field("número"));

        assertThat(call(basket, "追加", 2)).isEqualTo(4);
        assertThat(calls).containsExactly("追加[2]", "𝑓[2]", "número[4]");
    }

    @Test
    void aPointcutCanNameThem() throws Throwable {
        List<String> calls = Calls.to(Hooks.matching("execution(* sample..Корзина.追*(..))"));

        assertThat(call(samples.create(NAME), "追加", 2)).isEqualTo(4);
        assertThat(calls).containsExactly("追加[2]");
    }

    @Test
    void aRefusalSpellsThemRight() throws Throwable {
        Object basket = samples.create(NAME);

        assertThatThrownBy(() -> Calls.to(Hooks.on(basket).method("追如")))
                .isInstanceOf(HookException.class)
                .hasMessageContainingAll("Корзина", "追加");
    }
}
