package dev.hookweave.internal.pointcut;

import dev.hookweave.internal.pointcut.model.Language;
import org.jspecify.annotations.Nullable;

/**
 * Finds the class files that a loader sees, for the matcher.
 *
 * @param resolving whether it is asked for the types that a pointcut names
 */
record LoaderClassFiles(ClassLoader loader, KeptHeaders headers, Surroundings surroundings, boolean resolving)
        implements Language.Files {

    @Override
    public byte @Nullable [] named(String name) {
        if (resolving) {
            headers.namedByPointcuts.add(name);
        }
        Throwable failure = null;
        try {
            byte[] header = headers.read(loader, name);
            if (header != null) {
                return header;
            }
        } catch (Throwable fromTheUsersLoader) {
            failure = fromTheUsersLoader;
        }
        try {
            byte[] loaded = asLoaded(Class.forName(name, false, loader));
            if (loaded == null && failure != null) {
                throw new IllegalStateException("the class file of " + name + " cannot be read", failure);
            }
            return loaded == null ? null : headers.keep(loader, name, loaded);
        } catch (ClassNotFoundException | LinkageError absent) {
            return null;
        }
    }

    @Override
    public byte @Nullable [] asLoaded(Class<?> type) {
        return surroundings.classFile(type);
    }
}
