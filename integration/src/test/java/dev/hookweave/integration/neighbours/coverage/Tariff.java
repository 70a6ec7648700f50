package dev.hookweave.integration.neighbours.coverage;

import java.util.function.IntPredicate;

/** Has code that runs, code that runs in part and code that never runs. */
final class Tariff implements Priced {
    private static final IntPredicate HEAVY = weight -> weight > 20;

    private final int base;
    private int quotes;

    Tariff(int base) {
        this.base = base < 0 ? 0 : base;
    }

    @Override
    public int price(int weight) {
        try {
            if (weight < 0) {
                throw new IllegalArgumentException("negative weight");
            }
            return HEAVY.test(weight) ? 2 * base : base + zone(weight);
        } finally {
            quotes++;
        }
    }

    synchronized int quotes() {
        return quotes;
    }

    void reset() {
        quotes = 0;
    }

    private static int zone(int weight) {
        return switch (weight) {
            case 0 -> 0;
            case 1, 2 -> 1;
            case 15 -> 7;
            default -> 3;
        };
    }
}
