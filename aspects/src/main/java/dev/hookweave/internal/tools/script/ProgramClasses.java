package dev.hookweave.internal.tools.script;

import dev.hookweave.internal.platform.JdkNames;
import java.io.File;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.security.CodeSource;
import java.security.ProtectionDomain;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The classes of the program in this JVM: the loaders that a script links against, and the files behind them. */
public final class ProgramClasses {
    private final List<ClassLoader> loaders = new ArrayList<>();
    private final Set<String> files = new LinkedHashSet<>();

    private ProgramClasses() {
        for (String property : List.of("java.class.path", "jdk.module.path")) {
            String path = System.getProperty(property, "");
            if (path.isEmpty()) {
                continue;
            }
            for (String entry : path.split(File.pathSeparator, -1)) {
                File file = new File(entry).getAbsoluteFile();
                files.add(file.getPath());
                File[] modules = property.equals("jdk.module.path") ? file.listFiles() : null;
                if (modules != null) {
                    Stream.of(modules).map(File::getPath).forEach(files::add);
                }
            }
        }
        addSource(ProgramClasses.class.getProtectionDomain());
    }

    /** Those that one loader sees. */
    public static ProgramClasses of(ClassLoader loader) {
        ProgramClasses program = new ProgramClasses();
        program.add(loader);
        return program;
    }

    /** Those of every loader that has defined one of these classes, the system class loader's first. */
    public static ProgramClasses behind(Class<?>[] loaded) {
        ProgramClasses program = of(ClassLoader.getSystemClassLoader());
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Class<?> type : loaded) {
            ClassLoader loader = type.getClassLoader();
            if (loader != null && belongsToProgram(loader)) {
                if (seen.add(loader)) {
                    program.add(loader);
                }
                if (seen.add(type.getProtectionDomain())) {
                    program.addSource(type.getProtectionDomain());
                }
            }
        }
        return program;
    }

    /** The absolute paths of directories, archives and launched source files. Some may not exist. */
    public List<String> files() {
        return List.copyOf(files);
    }

    /** The class from the first loader that has one of that name. */
    public Class<?> load(String name) throws ClassNotFoundException {
        for (ClassLoader loader : loaders) {
            try {
                return loader.loadClass(name);
            } catch (ClassNotFoundException | IllegalStateException absentOrStopped) {
                // A stopped web application's loader throws the latter.
            }
        }
        throw new ClassNotFoundException(name);
    }

    /** The resource from the first loader that has one of that name. */
    @Nullable
    InputStream open(String path) {
        for (ClassLoader loader : loaders) {
            InputStream resource = loader.getResourceAsStream(path);
            if (resource != null) {
                return resource;
            }
        }
        return null;
    }

    private static boolean belongsToProgram(ClassLoader loader) {
        Class<?> kind = loader.getClass();
        return !JdkNames.isGenerated(kind.getName().replace('.', '/'))
                && !kind.getName().startsWith("dev.hookweave.internal.");
    }

    private void add(ClassLoader loader) {
        loaders.add(loader);
        for (ClassLoader each = loader; each != null; each = each.getParent()) {
            if (each instanceof URLClassLoader withUrls) {
                for (URL url : withUrls.getURLs()) {
                    addLocation(url);
                }
            }
        }
    }

    private void addSource(ProtectionDomain domain) {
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
}
