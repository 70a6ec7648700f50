package dev.hookweave.internal.backend.agent.hierarchy;

import dev.hookweave.internal.backend.agent.bytecode.ClassScan;
import dev.hookweave.internal.backend.agent.bytecode.LoaderMap;
import dev.hookweave.internal.backend.agent.scope.Scope;
import dev.hookweave.internal.platform.JdkNames;
import dev.hookweave.internal.spi.Interests;
import dev.hookweave.internal.spi.Weaving;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The classes that one loader sees, by their internal names. They are read as resources, because the JVM shows no agent
 * a class that is loaded during a transformation.
 */
public class ClassTree {
    private static final String OBJECT = "java/lang/Object";

    /** The direct supertypes of each class that has been found, the superclass first. No failure is remembered. */
    static final LoaderMap<List<String>> PARENTS = new LoaderMap<>();

    final @Nullable ClassLoader loader;

    public ClassTree(@Nullable ClassLoader loader) {
        this.loader = loader;
    }

    /** A type is its own subtype. */
    public boolean isSubtype(String name, String supertype) {
        Set<String> found = new HashSet<>();
        collect(name, found);
        return found.contains(supertype);
    }

    /** Adds a type and its supertypes, each superclass before those above it, and returns whether all were found. */
    public boolean collect(String name, Set<String> into) {
        if (!into.add(name) || name.equals(OBJECT)) {
            return true;
        }
        List<String> parents = parentsOf(name);
        if (parents == null) {
            return false;
        }
        boolean all = true;
        for (String parent : parents) {
            all &= collect(parent, into);
        }
        return all;
    }

    /** Null if the loader has no class file to show, or fails. */
    public @Nullable ClassScan scanOf(String name) {
        try {
            byte[] bytes = classFile(name);
            return bytes == null ? null : new ClassScan(bytes);
        } catch (RuntimeException | LinkageError fromTheUsersLoader) {
            return null;
        }
    }

    byte @Nullable [] classFile(String name) {
        try (InputStream in = open(name + ".class")) {
            return in == null ? null : in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private @Nullable InputStream open(String path) throws IOException {
        if (loader == null || path.startsWith("java/")) {
            return ClassLoader.getSystemResourceAsStream(path);
        }
        // A module asks no parent, which would search all of the JDK. It leaves jars open, so it suits no other loader.
        boolean onClassPath = loader == ClassLoader.getSystemClassLoader()
                && loader.getParent() == ClassLoader.getPlatformClassLoader()
                && !JdkNames.mayBeJdk(path);
        InputStream own = onClassPath ? loader.getUnnamedModule().getResourceAsStream(path) : null;
        return own != null ? own : loader.getResourceAsStream(path);
    }

    @Nullable
    List<String> parentsOf(String name) {
        List<String> parents = PARENTS.get(loader, name);
        if (parents != null) {
            return parents;
        }
        // Loading a class of the JDK is quicker than reading it, and harmless while no hook could want it woven.
        Class<?> type = Interests.inJdk == 0 ? Scope.jdkClass(name) : null;
        ClassScan file = type == null ? scanOf(name) : null;
        if (file != null) {
            return PARENTS.putIfAbsent(loader, name, file.parents());
        }
        type = type != null ? type : loaded(name.replace('/', '.'));
        if (type == null) {
            return null;
        }
        parents = new ArrayList<>();
        parents.add(
                type.getSuperclass() == null
                        ? OBJECT
                        : type.getSuperclass().getName().replace('.', '/'));
        for (Class<?> implemented : type.getInterfaces()) {
            parents.add(implemented.getName().replace('.', '/'));
        }
        return PARENTS.putIfAbsent(loader, name, parents);
    }

    /** The class of this name that the loader, or one of its parents, has defined. */
    @SuppressWarnings("ReferenceEquality")
    private @Nullable Class<?> loaded(String binaryName) {
        for (Class<?> type : Weaving.isInstalled() ? Weaving.get().loadedClasses() : new Class<?>[0]) {
            if (type.getName().equals(binaryName)) {
                ClassLoader in = loader;
                while (in != null && in != type.getClassLoader()) {
                    in = in.getParent();
                }
                if (in == type.getClassLoader()) {
                    return type;
                }
            }
        }
        return null;
    }
}
