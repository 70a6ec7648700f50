package dev.hookweave.internal.pointcut;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a pointcut may ask about the running program. */
public interface Surroundings extends Function<Class<?>, byte @Nullable []> {
    /** Knows only what class loaders offer as resources. */
    Surroundings NONE = new Surroundings() {
        @Override
        public byte @Nullable [] apply(Class<?> type) {
            return null;
        }

        @Override
        public Collection<ClassLoader> loaders() {
            return List.of();
        }
    };

    /** The bytes of a loaded class that has no resource, or null. */
    @Override
    byte @Nullable [] apply(Class<?> type);

    /** The loaders to search for a type name that the caller's own loader does not know. */
    Collection<ClassLoader> loaders();
}
