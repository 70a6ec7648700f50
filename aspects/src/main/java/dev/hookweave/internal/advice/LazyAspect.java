package dev.hookweave.internal.advice;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Stands for an aspect's one instance. As under AspectJ's weaver, that is made when the first advice runs. */
public final class LazyAspect {
    public final Class<?> type;

    private final Supplier<Object> source;
    private volatile @Nullable Object instance;

    /** @param source gives the same instance each time */
    public LazyAspect(Class<?> type, Supplier<Object> source) {
        this.type = type;
        this.source = source;
    }

    /** The class of an aspect that is given as an instance, or as one of these. */
    static Class<?> classOf(Object aspect) {
        return aspect instanceof LazyAspect lazy ? lazy.type : aspect.getClass();
    }

    Object instance() {
        Object known = instance;
        if (known == null) {
            known = source.get();
            instance = known;
        }
        return known;
    }
}
