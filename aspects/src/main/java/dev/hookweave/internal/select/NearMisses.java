package dev.hookweave.internal.select;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Finds the names that a user may have meant. */
final class NearMisses {
    private static final int MOST = 5;

    private NearMisses() {}

    /** The likeliest first; empty if none is near. */
    static List<String> of(String typed, Collection<String> names) {
        String wanted = typed.toLowerCase(Locale.ROOT);
        int tolerance = wanted.length() < 3 ? 1 : Math.max(2, wanted.length() / 3);
        return names.stream()
                .distinct()
                .filter(name -> distance(wanted, name) <= tolerance
                        || (wanted.length() > 2 && name.toLowerCase(Locale.ROOT).contains(wanted))
                        || (name.length() > 2 && wanted.startsWith(name.toLowerCase(Locale.ROOT))))
                .sorted(Comparator.<String>comparingInt(name -> distance(wanted, name))
                        .thenComparing(Comparator.naturalOrder()))
                .limit(MOST)
                .toList();
    }

    /** The edit distance, whatever the letter case of the name. */
    private static int distance(String wanted, String name) {
        String other = name.toLowerCase(Locale.ROOT);
        int[] row = new int[other.length() + 1];
        for (int j = 0; j < row.length; j++) {
            row[j] = j;
        }
        for (int i = 1; i <= wanted.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j < row.length; j++) {
                int substituted = diagonal + (wanted.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(substituted, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[other.length()];
    }
}
