package dev.hookweave.internal.advice;

import dev.hookweave.internal.pointcut.Pointcut;
import dev.hookweave.internal.select.LoadedOutline;
import java.util.List;

/** One declaration of precedence. Each aspect's class holds its own place in it, so neither keeps the other alive. */
final class DeclaredOrder {
    private final ClassValue<Integer> places;

    /** Throws {@link IllegalArgumentException} if a pattern is malformed. */
    DeclaredOrder(List<String> patterns, Class<?> declarer) {
        this.places = new ClassValue<>() {
            @Override
            protected Integer computeValue(Class<?> aspect) {
                for (int i = 0; i < patterns.size(); i++) {
                    if (!patterns.get(i).equals("*") && names(patterns.get(i), aspect)) {
                        return i;
                    }
                }
                return patterns.indexOf("*");
            }
        };
        if (patterns.indexOf("*") != patterns.lastIndexOf("*")) {
            throw new IllegalArgumentException("* may stand in it only once");
        }
        for (String pattern : patterns) {
            names(pattern, declarer);
        }
    }

    /** This may read class files, which {@link #putsFirst} then need not do in a call. */
    void place(Class<?> aspect) {
        places.get(aspect);
    }

    boolean putsFirst(Class<?> one, Class<?> other) {
        int first = places.get(one);
        return first >= 0 && first < places.get(other);
    }

    /** The matcher takes the name of a nested class apart at its dollar signs. */
    private static boolean names(String pattern, Class<?> aspect) {
        return Pointcut.isOfType(pattern.replace('$', '.'), aspect, LoadedOutline.JVM);
    }
}
