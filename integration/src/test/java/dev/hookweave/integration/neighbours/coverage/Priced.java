package dev.hookweave.integration.neighbours.coverage;

interface Priced {
    int price(int weight);

    default boolean isFree(int weight) {
        return price(weight) == 0;
    }
}
