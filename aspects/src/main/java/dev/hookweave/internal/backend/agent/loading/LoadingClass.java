package dev.hookweave.internal.backend.agent.loading;

import dev.hookweave.internal.backend.agent.bytecode.ClassScan;
import dev.hookweave.internal.backend.agent.bytecode.LoaderMap;
import dev.hookweave.internal.backend.agent.scope.Scope;
import dev.hookweave.internal.pointcut.TypeOutline;
import dev.hookweave.internal.spi.Interests;
import java.io.IOException;
import java.io.InputStream;
import java.lang.instrument.Instrumentation;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A class that is being loaded, and its supertypes. Those are read as resources, because the JVM shows no agent a class
 * that is loaded during a transformation.
 */
public final class LoadingClass implements TypeOutline {
    /** The direct supertypes of each class that has been looked at, the superclass first. */
    private static final LoaderMap<List<String>> PARENTS = new LoaderMap<>();

    private final @Nullable ClassLoader loader;
    private final Instrumentation instrumentation;
    private final String name;
    private final byte[] bytes;
    private @Nullable ClassScan scan;
    private @Nullable Set<String> known;
    private boolean complete = true;
    private @Nullable String text;

    public LoadingClass(
            @Nullable ClassLoader loader, String internalName, byte[] bytes, Instrumentation instrumentation) {
        this.loader = loader;
        this.instrumentation = instrumentation;
        this.bytes = bytes;
        this.name = internalName.replace('/', '.');
    }

    /** Made on first need, as a pointcut rejects most classes by their name. */
    ClassScan scan() {
        scan = scan != null ? scan : new ClassScan(bytes);
        return scan;
    }

    @Override
    public String name() {
        return name;
    }

    public @Nullable ClassLoader loader() {
        return loader;
    }

    public byte[] classFile() {
        return bytes;
    }

    @Override
    public @Nullable Set<String> supertypes() {
        Set<String> found = knownSupertypes();
        return complete ? found : null;
    }

    @Override
    public boolean mayMention(String wanted) {
        text = text != null ? text : new String(bytes, 0, scan().header, StandardCharsets.ISO_8859_1);
        return text.contains(new String(wanted.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1));
    }

    /** The binary names of the supertypes as far as they can be found, each superclass before those above it. */
    Set<String> knownSupertypes() {
        if (known == null) {
            known = new LinkedHashSet<>();
            List<String> parents = binary(scan().parents());
            PARENTS.putIfAbsent(loader, name, parents);
            for (String parent : parents) {
                complete &= collect(parent, known);
            }
        }
        return known;
    }

    boolean isSubtype(String type, String supertype) {
        Set<String> found = new HashSet<>();
        collect(type, found);
        return found.contains(supertype);
    }

    /** The class file of a supertype, or null if the loader has none to show. */
    @Nullable
    public ClassScan read(String type) {
        try (InputStream in = open(type.replace('.', '/') + ".class")) {
            return in == null ? null : new ClassScan(in.readAllBytes());
        } catch (IOException | RuntimeException | LinkageError fromTheUsersLoader) {
            return null;
        }
    }

    private @Nullable InputStream open(String path) throws IOException {
        if (loader == null || path.startsWith("java/")) {
            return ClassLoader.getSystemResourceAsStream(path);
        }
        // A module asks no parent, which would search all of the JDK. It leaves jars open, so it suits no other loader.
        boolean onClassPath = loader == ClassLoader.getSystemClassLoader()
                && loader.getParent() == ClassLoader.getPlatformClassLoader()
                && !Scope.mayBeJdk(path);
        InputStream own = onClassPath ? loader.getUnnamedModule().getResourceAsStream(path) : null;
        return own != null ? own : loader.getResourceAsStream(path);
    }

    /** The loaded classes of this name, in any loader. */
    List<Class<?>> loaded(String type) {
        List<Class<?>> found = new ArrayList<>();
        for (Class<?> loaded : instrumentation.getAllLoadedClasses()) {
            if (loaded.getName().equals(type)) {
                found.add(loaded);
            }
        }
        return found;
    }

    /** Adds a type and its supertypes, and returns whether all were found. */
    private boolean collect(String type, Set<String> into) {
        if (!into.add(type) || type.equals("java.lang.Object")) {
            return true;
        }
        List<String> parents = parentsOf(type);
        boolean all = parents != null;
        for (String parent : parents == null ? List.<String>of() : parents) {
            all &= collect(parent, into);
        }
        return all;
    }

    private @Nullable List<String> parentsOf(String type) {
        List<String> parents = PARENTS.get(loader, type);
        if (parents != null) {
            return parents;
        }
        // Loading a class of the JDK is quicker than reading it, and harmless while no hook could want it woven.
        Class<?> ofJdk = Interests.inJdk == 0 ? Scope.jdkClass(type.replace('.', '/')) : null;
        ClassScan file = ofJdk == null ? read(type) : null;
        if (file != null) {
            return PARENTS.putIfAbsent(loader, type, binary(file.parents()));
        }
        List<Class<?>> candidates = ofJdk != null ? List.of(ofJdk) : loaded(type);
        for (Class<?> candidate : candidates) {
            if (ofJdk != null || isParentOrSelf(candidate.getClassLoader())) {
                return PARENTS.putIfAbsent(loader, type, parentsOf(candidate));
            }
        }
        return null;
    }

    @SuppressWarnings("ReferenceEquality")
    private boolean isParentOrSelf(@Nullable ClassLoader other) {
        ClassLoader in = loader;
        while (in != null && in != other) {
            in = in.getParent();
        }
        return in == other;
    }

    private static List<String> parentsOf(Class<?> type) {
        List<String> parents = new ArrayList<>();
        parents.add(
                type.getSuperclass() == null
                        ? "java.lang.Object"
                        : type.getSuperclass().getName());
        for (Class<?> implemented : type.getInterfaces()) {
            parents.add(implemented.getName());
        }
        return parents;
    }

    private static List<String> binary(List<String> internalNames) {
        List<String> names = new ArrayList<>(internalNames.size());
        for (String internal : internalNames) {
            names.add(internal.replace('/', '.'));
        }
        return names;
    }
}
