package dev.hookweave.integration.neighbours.aspects;

class Till {
    private int total;

    int ring(int price) {
        total += taxed(price);
        return total;
    }

    private int taxed(int price) {
        return price + price / 10;
    }
}
