package com.acme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.hookweave.HookGroup;
import dev.hookweave.Hooks;
import dev.hookweave.junit.HookweaveExtension;
import dev.hookweave.junit.Recorder;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(HookweaveExtension.class)
class CartTest {
    private final Cart cart = new Cart();

    @Test
    void aFaultReachesTheCaller(HookGroup hooks) {
        hooks.on(cart).method("add").disable(() -> new IllegalStateException("sold out"));

        assertThrows(IllegalStateException.class, () -> cart.add("tea", 2));
    }

    @Test
    void countsAddUp() {
        Recorder<Cart> adds = Recorder.of(Hooks.on(cart).method("add"));

        cart.add("tea", 2);
        cart.add("tea", 1);
        Throwable refusal = assertThrows(IllegalArgumentException.class, () -> cart.add("jam", 0));

        assertEquals(List.of(List.of("tea", 2), List.of("tea", 1), List.of("jam", 0)), adds.arguments());
        assertEquals(List.of(2, 3), adds.results());
        assertEquals(List.of(refusal), adds.failures());
    }
}
