package dev.hookweave.internal.pointcut;

import dev.hookweave.internal.platform.AgentJar;
import dev.hookweave.internal.pointcut.model.Language;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** Loads AspectJ from inside Hookweave's jar, where the application's own copy cannot clash with it. */
final class PrivateLoader extends ClassLoader {
    private static final String DRIVERS = "dev.hookweave.internal.pointcut.matcher.";
    private static final String SHARED = "dev.hookweave.internal.pointcut.model.";

    private static volatile @Nullable Language language;

    static {
        registerAsParallelCapable();
    }

    /** Null unless Hookweave runs from a plain jar, which is quicker to read directly than through URLs. */
    private final @Nullable ZipFile jar;

    private final NestedJar weaver;

    private PrivateLoader(@Nullable File file) throws IOException {
        super("hookweave-weaver", getPlatformClassLoader());
        this.jar = file == null ? null : new ZipFile(file);
        try (InputStream in = open(bundled("aspectjweaver.jar"))) {
            if (in == null) {
                throw new IOException("there is no aspectjweaver.jar");
            }
            this.weaver = new NestedJar(in.readAllBytes());
        }
    }

    static Language language() {
        Language current = language;
        if (current == null) {
            try {
                Class<?> entry = new PrivateLoader(AgentJar.file()).loadClass(DRIVERS + "WeaverLanguage");
                current = (Language) entry.getConstructor().newInstance();
            } catch (IOException | ReflectiveOperationException e) {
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
        try (InputStream in = name.startsWith(DRIVERS) ? open(path) : weaver.open(path)) {
            if (in == null) {
                throw new ClassNotFoundException(name);
            }
            byte[] bytes = in.readAllBytes();
            if (name.equals("org.aspectj.util.LangUtil")
                    && ModuleLayer.boot().findModule("java.sql").isEmpty()) {
                // The verifier would load an exception that a modular application may lack.
                bytes = AgentJar.withConstant(bytes, "java/sql/SQLException", "java/lang/ThreadDeath");
                bytes = AgentJar.withConstant(bytes, "()Ljava/sql/SQLException;", "()Ljava/lang/ThreadDeath;");
            }
            return defineClass(name, bytes, 0, bytes.length, PrivateLoader.class.getProtectionDomain());
        } catch (IOException e) {
            throw new ClassNotFoundException(name, e);
        }
    }

    @Override
    protected @Nullable URL findResource(String path) {
        return PrivateLoader.class.getResource("/" + bundled(path));
    }

    private @Nullable InputStream open(String path) throws IOException {
        if (jar == null) {
            return PrivateLoader.class.getResourceAsStream("/" + path);
        }
        ZipEntry entry = jar.getEntry(path);
        return entry == null ? null : jar.getInputStream(entry);
    }

    private static String bundled(String path) {
        return "META-INF/hookweave/" + path + ".bin";
    }
}
