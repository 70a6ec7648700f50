package dev.hookweave.internal.weave;

import java.io.IOException;
import java.net.URL;
import org.jspecify.annotations.Nullable;

/** Loads the unmodified weaver from inside the jar, where the application's own AspectJ cannot clash with it. */
final class WeaverLoader extends ClassLoader {
    /** The package of the classes that drive the weaver, which must be in its loader. */
    static final String DRIVERS = "dev.hookweave.internal.weave.aspectj.";

    static {
        registerAsParallelCapable();
    }

    private final AgentJar jar;

    WeaverLoader(AgentJar jar) {
        super("hookweave-weaver", getPlatformClassLoader());
        this.jar = jar;
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        // Without this class AspectJ does not start java.util.logging before the application has configured it.
        if (name.endsWith(".Jdk14TraceFactory")) {
            throw new ClassNotFoundException(name);
        }
        String path = name.replace('.', '/') + ".class";
        try {
            byte[] bytes = jar.read(name.startsWith(DRIVERS) ? path : bundled(path));
            return defineClass(name, bytes, 0, bytes.length, WeaverLoader.class.getProtectionDomain());
        } catch (IOException e) {
            throw new ClassNotFoundException(name, e);
        }
    }

    @Override
    protected @Nullable URL findResource(String path) {
        return jar.url(bundled(path));
    }

    private static String bundled(String path) {
        return "META-INF/hookweave/" + path + ".bin";
    }
}
