package benchmarks.subject;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;

/** An ordinary small class, copied under many names to see how registration scales. */
public final class Template implements IntConsumer {
    private final List<String> items = new ArrayList<>();
    private long weight;

    @Override
    public void accept(int grams) {
        weight += grams;
    }

    public void add(String item, int grams) {
        if (grams < 0) {
            throw new IllegalArgumentException(item);
        }
        items.add(item);
        weight += grams;
    }

    public synchronized boolean remove(String item) {
        return items.remove(item);
    }

    public double meanWeight() {
        return isEmpty() ? 0 : (double) weight / items.size();
    }

    public int longestName() {
        int longest = 0;
        for (String item : items) {
            longest = Math.max(longest, item.length());
        }
        return longest;
    }

    public static int parseGrams(String text) {
        try {
            return Integer.parseInt(text);
        } catch (NumberFormatException e) {
            return 0;
        }
    }

    private boolean isEmpty() {
        return items.isEmpty();
    }
}
