package dev.hookweave.internal.pointcut;

import java.util.Set;
import java.util.function.Predicate;

/** The names of the methods and fields of one class that another uses. */
record UsedNames(Set<String> names) implements Predicate<String> {
    @Override
    public boolean test(String name) {
        return names.contains(name);
    }
}
