package dev.hookweave.internal.tools.script;

import java.io.File;
import java.io.InputStream;
import java.lang.ref.WeakReference;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.security.CodeSource;
import java.security.ProtectionDomain;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One class loader of the program, and the files behind it. */
final class ProgramLoader {
    /** Its own, without those of its parents. */
    final Set<String> files = new LinkedHashSet<>();

    private final Supplier<@Nullable ClassLoader> loader;
    private final String name;

    /** Holds it weakly, as a detached run may outlast an application that it has nothing to do with. */
    ProgramLoader(ClassLoader loader) {
        this(loader, new WeakReference<>(loader)::get);
    }

    private ProgramLoader(ClassLoader loader, Supplier<@Nullable ClassLoader> reference) {
        this.loader = reference;
        this.name = nameOf(loader);
        if (loader instanceof URLClassLoader withUrls) {
            for (URL url : withUrls.getURLs()) {
                addLocation(url);
            }
        }
    }

    /** For a loader that nothing else may hold. */
    static ProgramLoader keeping(ClassLoader loader) {
        return new ProgramLoader(loader, () -> loader);
    }

    @Nullable
    ClassLoader get() {
        return loader.get();
    }

    /** Null if it has no such class. */
    @Nullable
    Class<?> load(String className) {
        ClassLoader alive = get();
        try {
            return alive == null ? null : alive.loadClass(className);
        } catch (ClassNotFoundException | IllegalStateException absentOrStopped) {
            return null; // A stopped web application's loader throws the latter.
        }
    }

    @Nullable
    InputStream open(String path) {
        ClassLoader alive = get();
        return alive == null ? null : alive.getResourceAsStream(path);
    }

    void addSource(ProtectionDomain domain) {
        CodeSource source = domain.getCodeSource();
        addLocation(source == null ? null : source.getLocation());
    }

    /** For a place inside an archive, such as {@code jar:nested:/app.jar/!BOOT-INF/classes/!/}, adds the archive. */
    private void addLocation(@Nullable URL location) {
        String url = location == null ? "" : location.toString();
        if (url.startsWith("jar:") && url.contains("!")) {
            url = url.substring("jar:".length(), url.indexOf('!')).replaceFirst("^nested:", "file:");
        }
        if (url.startsWith("file:")) {
            try {
                files.add(new File(URI.create(url)).getPath());
            } catch (IllegalArgumentException notEncoded) {
                files.add(new File(url.substring("file:".length())).getAbsolutePath());
            }
        }
    }

    private static String nameOf(ClassLoader loader) {
        return (loader.getName() == null ? "" : loader.getName() + " ")
                + loader.getClass().getName() + "@" + Integer.toHexString(System.identityHashCode(loader));
    }

    /** The description, of which {@code --loader} takes a part. */
    @Override
    public String toString() {
        return name + (files.isEmpty() ? "" : " " + files.iterator().next());
    }
}
