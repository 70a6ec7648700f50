package com.acme;

import dev.hookweave.Hook;
import dev.hookweave.Hooks;

public class Main {
    public static void main(String[] args) {
        Cart cart = new Cart();
        Cart other = new Cart();
        try (Hook log = Hooks.on(cart).method("add").before(call -> System.out.println(call.args()))) {
            cart.add("tea", 2);
            other.add("jam", 1);
        }
        cart.add("milk", 3);
    }
}
