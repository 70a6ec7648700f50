package dev.hookweave.internal.tools.script;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.security.CodeSigner;
import java.security.CodeSource;
import java.security.ProtectionDomain;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Defines a script's own classes, and takes every other class from the program. */
public class ScriptLoader extends ClassLoader {
    private final Map<String, byte[]> classes;
    private final ProgramClasses program;

    /** It names no loader. Up to JDK 23, a thread that the program starts beneath a callback keeps the callback's domain. */
    private final ProtectionDomain domain =
            new ProtectionDomain(new CodeSource(null, (CodeSigner[]) null), null, null, null);

    /** The class files are given by binary name. The name of the loader shows in stack traces. */
    public ScriptLoader(String name, Map<String, byte[]> classes, ProgramClasses program) {
        super(name, ClassLoader.getSystemClassLoader());
        this.classes = classes;
        this.program = program;
    }

    /** The script's classes come first: the program may have a {@code Main} of its own. */
    @Override
    protected final Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        byte[] bytes = classes.get(name);
        if (bytes == null) {
            return program.load(name);
        }
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            return loaded != null ? loaded : defineClass(name, bytes, 0, bytes.length, domain);
        }
    }

    /** Pointcuts and aspects read class files. */
    @Override
    public final @Nullable InputStream getResourceAsStream(String path) {
        byte[] bytes = path.endsWith(".class")
                ? classes.get(path.substring(0, path.lastIndexOf('.')).replace('/', '.'))
                : null;
        return bytes != null ? new ByteArrayInputStream(bytes) : program.open(path);
    }

    final Iterable<String> classNames() {
        return classes.keySet();
    }
}
