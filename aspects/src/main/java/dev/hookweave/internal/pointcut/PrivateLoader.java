package dev.hookweave.internal.pointcut;

import dev.hookweave.internal.platform.AgentJar;
import dev.hookweave.internal.pointcut.model.Language;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;

/** Loads AspectJ from inside Hookweave's jar, where the application's own copy cannot clash with it. */
final class PrivateLoader extends ClassLoader {
    private static final String DRIVERS = "dev.hookweave.internal.pointcut.matcher.";
    private static final String SHARED = "dev.hookweave.internal.pointcut.model.";

    static final String WEAVER = "/META-INF/hookweave/aspectjweaver.jar.bin";

    private static volatile @Nullable Language language;

    static {
        registerAsParallelCapable();
    }

    /** The entries of AspectJ's jar. A class is taken out when it is defined. */
    private @Nullable Map<String, byte[]> entries;

    private PrivateLoader() {
        super("hookweave-weaver", getPlatformClassLoader());
    }

    static Language language() {
        Language current = language;
        if (current == null) {
            try {
                Class<?> entry = new PrivateLoader().loadClass(DRIVERS + "WeaverLanguage");
                current = (Language) entry.getConstructor().newInstance();
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException("AspectJ's matcher is missing from Hookweave's jar", e);
            }
            language = current;
        }
        return current;
    }

    /** Starts afresh after an error such as a stack overflow, which can leave a class or a world unusable for good. */
    static void discard() {
        language = null;
    }

    /** Looks here first, since the platform loader would find Hookweave or another AspectJ on the module path. */
    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (name.startsWith(SHARED)) {
            return Class.forName(name, false, Language.class.getClassLoader());
        }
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
            Map<String, byte[]> weaver = entries();
            byte[] bytes = name.startsWith(DRIVERS) ? AgentJar.read(name.replace('.', '/')) : weaver.get(path);
            if (bytes == null) {
                throw new ClassNotFoundException(name);
            }
            if (name.equals("org.aspectj.util.LangUtil")
                    && ModuleLayer.boot().findModule("java.sql").isEmpty()) {
                // The verifier would load an exception that a modular application may lack.
                bytes = AgentJar.withConstant(bytes, "java/sql/SQLException", "java/lang/ThreadDeath");
                bytes = AgentJar.withConstant(bytes, "()Ljava/sql/SQLException;", "()Ljava/lang/ThreadDeath;");
            }
            Class<?> defined = defineClass(name, bytes, 0, bytes.length, PrivateLoader.class.getProtectionDomain());
            weaver.remove(path);
            return defined;
        } catch (IOException e) {
            throw new ClassNotFoundException(name, e);
        }
    }

    /** AspectJ may first need its settings or its messages in a hooked call, so they come from memory. */
    @Override
    @SuppressWarnings("deprecation") // Its successor needs JDK 20.
    public @Nullable URL getResource(String path) {
        try {
            byte[] bytes = entries().get(path);
            return bytes == null ? null : new URL("hookweave", "", -1, path, new InMemory(bytes));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * AspectJ's jar is one entry of Hookweave's own: the JVM indexes every entry of an agent's jar before the program
     * starts, and a thousand more would cost each start milliseconds.
     */
    private synchronized Map<String, byte[]> entries() throws IOException {
        if (entries == null) {
            Map<String, byte[]> all = new ConcurrentHashMap<>();
            try (InputStream jar = Objects.requireNonNull(PrivateLoader.class.getResourceAsStream(WEAVER), WEAVER);
                    ZipInputStream zip = new ZipInputStream(new BufferedInputStream(jar, 1 << 16))) {
                // One buffer serves all entries. With readAllBytes, the garbage would be three times the jar's content.
                byte[] buffer = new byte[1 << 16];
                for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                    int size = zip.readNBytes(buffer, 0, buffer.length);
                    while (size == buffer.length) {
                        buffer = Arrays.copyOf(buffer, 2 * size);
                        size += zip.readNBytes(buffer, size, size);
                    }
                    all.put(entry.getName(), Arrays.copyOf(buffer, size));
                }
            }
            entries = all;
        }
        return entries;
    }

    private static final class InMemory extends URLStreamHandler {
        private final byte[] bytes;

        InMemory(byte[] bytes) {
            this.bytes = bytes;
        }

        @Override
        protected URLConnection openConnection(URL url) {
            return new URLConnection(url) {
                @Override
                public void connect() {}

                @Override
                public InputStream getInputStream() {
                    return new ByteArrayInputStream(bytes);
                }
            };
        }
    }
}
