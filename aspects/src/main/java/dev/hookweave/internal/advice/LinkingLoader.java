package dev.hookweave.internal.advice;

import dev.hookweave.internal.platform.AgentJar;
import org.jspecify.annotations.Nullable;

/**
 * Loads the package {@code linked} so that it implements the user's own copy of a library's interfaces. That copy may be
 * in a loader that Hookweave's cannot see, as it is in a Spring Boot jar.
 */
public final class LinkingLoader extends ClassLoader {
    private static final String LINKED = "dev.hookweave.internal.advice.linked.";

    private static final ClassValue<LinkingLoader> LOADERS = new ClassValue<>() {
        @Override
        protected LinkingLoader computeValue(Class<?> ofLibrary) {
            return new LinkingLoader(ofLibrary.getClassLoader());
        }
    };

    static {
        registerAsParallelCapable();
    }

    private LinkingLoader(@Nullable ClassLoader library) {
        super("hookweave-linked", library);
    }

    /** Calls the one constructor of a class in that package, linked to the library that holds the given class. */
    public static Object create(Class<?> ofLibrary, String simpleName, Object... arguments) {
        try {
            return load(ofLibrary, simpleName).getConstructors()[0].newInstance(arguments);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("cannot link " + simpleName + " to " + ofLibrary, e);
        }
    }

    static Class<?> load(Class<?> ofLibrary, String simpleName) throws ClassNotFoundException {
        return LOADERS.get(ofLibrary).loadClass(LINKED + simpleName);
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (!name.startsWith(LINKED)) {
            return name.startsWith("dev.hookweave.")
                    ? Class.forName(name, false, LinkingLoader.class.getClassLoader())
                    : super.loadClass(name, resolve);
        }
        byte[] bytes = AgentJar.read(name.replace('.', '/'));
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            return loaded != null
                    ? loaded
                    : defineClass(name, bytes, 0, bytes.length, LinkingLoader.class.getProtectionDomain());
        }
    }
}
