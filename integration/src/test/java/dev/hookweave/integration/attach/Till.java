package dev.hookweave.integration.attach;

import java.util.List;

/** The class that the tests trace and patch. */
public final class Till {
    /** Adds up the prices, and empties the list. */
    public int total(List<String> items) {
        int sum = 0;
        for (String item : items) {
            sum += price(item);
        }
        items.clear();
        return sum;
    }

    public int price(String item) {
        if (item.equals("gold")) {
            throw new IllegalArgumentException("not sold");
        }
        return item.length();
    }

    public void keep(Object value) {}

    public void pause(int millis) throws InterruptedException {
        Thread.sleep(millis);
    }

    @Override
    public String toString() {
        return "the till";
    }
}
