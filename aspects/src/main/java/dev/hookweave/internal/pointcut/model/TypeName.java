package dev.hookweave.internal.pointcut.model;

import java.util.List;

/**
 * The dotted part of a type pattern.
 *
 * @param words its words, with an empty one for each {@code ..}
 * @param subtypes whether it ends in {@code +}
 */
public record TypeName(List<String> words, boolean subtypes) {
    public boolean isExact() {
        for (String word : words) {
            if (word.isEmpty() || word.indexOf('*') >= 0) {
                return false;
            }
        }
        return true;
    }
}
