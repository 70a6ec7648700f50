package dev.hookweave.internal.pointcut;

import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** What a pointcut may ask about the running program. */
public interface Surroundings {
    /** The bytes of a loaded class that has no resource, or null. */
    byte @Nullable [] classFile(Class<?> type);

    /** The loaders to search for a type name that the caller's own loader does not know. */
    Collection<ClassLoader> loaders();
}
