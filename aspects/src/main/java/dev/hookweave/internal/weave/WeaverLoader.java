package dev.hookweave.internal.weave;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.net.URL;
import org.jspecify.annotations.Nullable;

/** Loads the weaver from inside the jar, where the application's own AspectJ cannot clash with it. */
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

    /** Looks here first, since the platform loader would find Hookweave or another AspectJ on the module path. */
    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (!name.startsWith(DRIVERS) && !name.startsWith("org.aspectj.") && !name.startsWith("aj.")) {
            return super.loadClass(name, resolve);
        }
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            return loaded != null ? loaded : findClass(name);
        }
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
            if (name.equals("org.aspectj.util.LangUtil")
                    && ModuleLayer.boot().findModule("java.sql").isEmpty()) {
                bytes = withoutJavaSql(bytes);
            }
            return defineClass(name, bytes, 0, bytes.length, WeaverLoader.class.getProtectionDomain());
        } catch (IOException e) {
            throw new ClassNotFoundException(name, e);
        }
    }

    @Override
    protected @Nullable URL findResource(String path) {
        return jar.url(bundled(path));
    }

    /** The verifier would load an exception that a modular application may lack. Its stand-in's name is as long. */
    private static byte[] withoutJavaSql(byte[] bytes) {
        return new String(bytes, ISO_8859_1)
                .replace("java/sql/SQLException", "java/lang/ThreadDeath")
                .getBytes(ISO_8859_1);
    }

    private static String bundled(String path) {
        return "META-INF/hookweave/" + path + ".bin";
    }
}
