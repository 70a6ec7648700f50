package com.acme;

import java.util.HashMap;
import java.util.Map;

public class Cart {
    private final Map<String, Integer> items = new HashMap<>();

    /** Returns how many of the item the cart now holds. */
    public int add(String item, int count) {
        if (count < 1) {
            throw new IllegalArgumentException("count must be positive");
        }
        return items.merge(item, count, Integer::sum);
    }
}
